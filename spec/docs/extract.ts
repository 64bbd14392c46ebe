import { readdirSync, readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";

export const ROOT = resolve(__dirname, "../..");

export interface Example {
  file: string;
  /** The line of the file on which the code starts. */
  line: number;
  /** In Markdown, the heading that it stands under. */
  heading?: string;
  language: "ts" | "ruby";
  code: string;
}

const LANGUAGES = { ts: "ts", typescript: "ts", ruby: "ruby", rb: "ruby" };

/** Whatever looks like an answer, well formed or not. */
export const MARKER = /(\/\/|#)\s*(=>|throws\b|raises\b)/;

export function markdownExamples(file: string, text: string): Example[] {
  const examples = [];
  const lines = text.split(/\r?\n/);
  let heading;
  for (let i = 0; i < lines.length; i++) {
    heading = /^#+ (.*)/.exec(lines[i])?.[1] ?? heading;
    const [, indent, fence, tag] = /^( *)(`{3,})(\w*)[^`]*$/.exec(lines[i]) ?? [];
    if (!fence) continue;
    const start = i + 1;
    i = lines.findIndex((line, index) => index >= start && line.trim() === fence);
    if (i < 0) throw new Error(`${file}:${start}: the code block is never closed`);
    const code = lines
      .slice(start, i)
      .map((line) => line.slice(indent.length))
      .join("\n");
    if (tag in LANGUAGES) examples.push({ file, line: start + 1, heading, language: LANGUAGES[tag], code });
    else if (MARKER.test(code)) throw new Error(`${file}:${start}: only ts and ruby blocks may have answers`);
  }
  return examples;
}

export function commentExamples(file: string, text: string): Example[] {
  return [...text.matchAll(/\/\*\*[^]*?\*\//g)].flatMap((comment) => {
    const body = comment[0].slice(3, -2).replace(/^ *\* ?/gm, "");
    let line = text.slice(0, comment.index).split("\n").length;
    return body.split(/(?<=^ ?)(?=@(?!ts-)\w)/m).flatMap((part) => {
      const start = line;
      line += part.split("\n").length - 1;
      if (part.startsWith("@example")) {
        return [{ file, line: start, language: "ts", code: part.slice("@example".length) }];
      }
      if (MARKER.test(part)) throw new Error(`${file}:${start}: an answer outside an @example`);
      return [];
    });
  });
}

export function read(file: string): string {
  return readFileSync(join(ROOT, file), "utf8");
}

function filesIn(directory, extension, recursive = false) {
  return readdirSync(join(ROOT, directory), { recursive, encoding: "utf8" })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(directory, name).replaceAll(sep, "/"))
    .sort();
}

export function pages(): string[] {
  return [...filesIn(".", ".md"), ...filesIn("docs", ".md")];
}

export function allExamples(): Example[] {
  return [
    ...pages().flatMap((file) => markdownExamples(file, read(file))),
    ...filesIn("src", ".ts", true).flatMap((file) => commentExamples(file, read(file))),
  ];
}
