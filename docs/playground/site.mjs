import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { build, context } from "esbuild";
import { declarations } from "./declarations.mjs";
import { writeManual } from "./manual.mjs";
import { readLessons } from "./read-lessons.mjs";

const HERE = dirname(fileURLToPath(import.meta.url));
const RUBY = createRequire(import.meta.url).resolve("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm");
const PACKAGE = new URL("../../dist/esm/", import.meta.url);
const WORKERS = [
  "src/running/ruby-worker.ts",
  "src/running/typescript-worker.ts",
  "src/checker/checker-worker.ts",
];

export const DIST = join(HERE, "dist");

function bundle(entryPoints, options) {
  return build({
    absWorkingDir: HERE,
    entryPoints,
    entryNames: "[name]",
    bundle: true,
    minify: true,
    // The library's messages name classes.
    keepNames: true,
    target: "es2022",
    metafile: true,
    ...options,
  });
}

/** Replaces the folder with the static site. It takes the package as it was last built. */
export async function buildSite(outdir) {
  if (!existsSync(PACKAGE)) throw new Error("The package is not built. Run `npm run build` first.");
  const lessons = readLessons(join(HERE, "lessons"));
  const workers = await bundle(WORKERS, {
    outdir,
    write: false,
    loader: { ".rb": "text" },
    // @typescript/vfs asks for these only when it is given a real disk.
    external: ["fs", "path"],
    define: { DECLARATIONS: JSON.stringify(await declarations(PACKAGE)) },
  });
  // Packed here, since some hosts refuse a 33 MB file and many would not compress it.
  const downloads = await Promise.all(
    [
      ["ruby", readFileSync(RUBY)],
      ...workers.outputFiles.map(({ path, contents }) => [basename(path, ".js"), contents]),
    ].map(async ([name, bytes]) => [name, await promisify(gzip)(bytes)]),
  );

  rmSync(outdir, { recursive: true, force: true });
  const sizes = Object.fromEntries(downloads.map(([name, bytes]) => [name, bytes.length]));
  const page = await bundle(["src/page.ts", "src/style.css", "src/manual.css"], {
    outdir,
    define: { LESSONS: JSON.stringify(lessons), DOWNLOADS: JSON.stringify(sizes) },
  });
  copyFileSync(join(HERE, "src/index.html"), join(outdir, "index.html"));
  // Not named .gz, which some hosts would unpack on the way.
  for (const [name, bytes] of downloads) writeFileSync(join(outdir, `${name}.bin`), bytes);
  writeManual(join(HERE, "../.."), join(outdir, "manual"));
  const inputs = [workers, page].flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(join(outdir, "licenses.txt"), licenses(inputs));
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
        .filter((file) => /^(licen[cs]e|notice|ThirdPartyNotice)/i.test(file))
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
