import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Arguments } from "./arguments.js";
import { convert } from "./convert.js";
import { usageError } from "./failure.js";
import { writeOutput } from "./files.js";
import { HELP } from "./help.js";
import { merge } from "./merge.js";
import { sync } from "./sync.js";

const COMMANDS = new Map([
  ["merge", merge],
  ["convert", convert],
  ["sync", sync],
]);

function version(): string {
  const manifest = join(__dirname, "../../../package.json");
  return JSON.parse(readFileSync(manifest, "utf8")).version;
}

/** Runs the command, and gives its exit status. */
export async function main(argv: string[]): Promise<number> {
  const args = new Arguments(argv);
  const wantsHelp = args.has("help") || args.command === "help";
  if (wantsHelp || args.has("version")) {
    await writeOutput("-", wantsHelp ? HELP : `${version()}\n`);
    return 0;
  }
  const command = COMMANDS.get(args.command ?? "");
  if (command) return command(args);
  throw usageError(
    `${args.command ? `unknown command ${args.command}` : "no command"}; use merge, convert or sync`,
  );
}
