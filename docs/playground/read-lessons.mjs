import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Reads each pair of files such as 01-order.rb and 01-order.ts. The comment atop the Ruby is the prose. */
export function readLessons(folder) {
  const names = readdirSync(folder).flatMap((file) => /^(\d+-.+)\.(?:rb|ts)$/.exec(file)?.[1] ?? []);
  const read = (file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trimEnd();

  return [...new Set(names)].sort().map((name) => {
    const parts = /^# (.+)\n#\n((?:# .+\n)+)\n([^]+)$/.exec(read(`${name}.rb`));
    if (!parts) {
      throw new Error(`${name}.rb must start with "# Title", "#", a comment to explain it, and a blank line`);
    }
    const [, title, comment, ruby] = parts;
    const explanation = comment.replace(/^# /gm, "").replaceAll("\n", " ").trim();
    return { id: name.replace(/^\d+-/, ""), title, explanation, ruby, typescript: read(`${name}.ts`) };
  });
}
