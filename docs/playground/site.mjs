import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, context } from "esbuild";
import { readLessons } from "./read-lessons.mjs";

const HERE = dirname(fileURLToPath(import.meta.url));
const RUBY = createRequire(import.meta.url).resolve("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm");

export const DIST = join(HERE, "dist");

/** Replaces the folder with the static site. */
export async function buildSite(outdir) {
  const lessons = readLessons(join(HERE, "lessons"));
  // Packed here, since some hosts refuse a 33 MB file and many would not compress it.
  // Not named .gz, which some hosts would unpack on the way.
  const download = { file: "ruby.bin", bytes: gzipSync(readFileSync(RUBY)) };

  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: HERE,
    entryPoints: ["src/page.ts", "src/typescript-worker.ts", "src/ruby-worker.ts", "src/style.css"],
    outdir,
    bundle: true,
    minify: true,
    // The library's messages name classes.
    keepNames: true,
    target: "es2022",
    metafile: true,
    define: {
      LESSONS: JSON.stringify(lessons),
      RUBY_DOWNLOAD: JSON.stringify({ file: download.file, size: download.bytes.length }),
    },
  });
  copyFileSync(join(HERE, "src/index.html"), join(outdir, "index.html"));
  writeFileSync(join(outdir, download.file), download.bytes);
  writeFileSync(join(outdir, "licenses.txt"), licenses(Object.keys(metafile.inputs)));
}

/** Hosting the site hands out copies of Ruby and of the bundled packages, so their terms go along. */
function licenses(inputs) {
  const packages = inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
  return ["../..", dirname(RUBY), ...new Set(packages)]
    .map((folder) => resolve(HERE, folder))
    .flatMap((folder) => {
      const name =
        folder
          .split(/node_modules[\\/]/)
          .slice(1)
          .pop() ?? "ruby-hash";
      return readdirSync(folder)
        .filter((file) => /^(licen[cs]e|notice)/i.test(file))
        .map((file) => `==== ${name} ====\n\n${readFileSync(join(folder, file), "utf8")}`);
    })
    .join("\n\n");
}

/** Serves a folder to this machine only. Without a port, it takes the first free one from 8000. */
export async function serveFolder(servedir, port) {
  const server = await context({ logLevel: "silent" });
  const address = await server.serve({ servedir, host: "127.0.0.1", port });
  return { url: `http://127.0.0.1:${address.port}/`, close: () => server.dispose() };
}
