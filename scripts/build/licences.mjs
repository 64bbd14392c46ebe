// The bundles hand out copies of other packages, so their terms go along.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `==== ${name} ${version} ====\n\n${readFileSync(join(folder, file), "utf8")}`;
}

export function writeLicences(modules) {
  const folders = new Set(modules.flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
  writeFileSync("dist/licenses.txt", [...folders].sort().map(licenceOf).join("\n"));
}
