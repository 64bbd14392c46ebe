// The site carries the manual, since it may be hosted far from the repository.
import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { Marked } from "marked";
import { gfmHeadingId } from "marked-gfm-heading-id";

/** A browser would download source code, or take a .ts file for a video, unless it ends in .txt. */
const published = (file) =>
  file.endsWith(".png") ? file : file.endsWith(".md") ? file.replace(/md$/, "html") : `${file}.txt`;

function page(file, body) {
  const up = "../".repeat(file.split("/").length);
  const title = /<h1.*?>(.*?)<\/h1>/.exec(body)?.[1].replace(/<.*?>/g, "") ?? file;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · ruby-hash manual</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${up}manual.css">
<nav><a href="${up}index.html">Playground</a> · <a href="${up}manual/README.html#manual">Contents</a></nav>
<main>${body}</main>
</html>
`;
}

/** Writes the README of the repository at `root` as HTML, with every file that its links lead to. */
export function writeManual(root, outdir) {
  const files = new Set(["README.md"]);
  for (const file of files) {
    const followLink = (token) => {
      if (!["link", "image"].includes(token.type) || /^(#|\w+:)/.test(token.href)) return;
      const [, path, anchor] = /^([^#]*)(.*)$/.exec(token.href);
      let target = posix.join(posix.dirname(file), path);
      if (!existsSync(join(root, target))) throw new Error(`${file} links to ${path}, which is not there`);
      if (statSync(join(root, target)).isDirectory()) target = posix.join(target, "README.md");
      files.add(target);
      token.href = posix.relative(posix.dirname(file), published(target)) + anchor;
    };
    const [from, to] = [join(root, file), join(outdir, published(file))];
    mkdirSync(dirname(to), { recursive: true });
    if (file.endsWith(".md")) {
      const markdown = new Marked(gfmHeadingId(), { walkTokens: followLink });
      writeFileSync(to, page(file, markdown.parse(readFileSync(from, "utf8"))));
    } else copyFileSync(from, to);
  }
}
