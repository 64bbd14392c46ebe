import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Arguments } from "./arguments.js";
import { usageError } from "./failure.js";
import { writeOutput } from "./files.js";
import { HELP } from "./help.js";

/** Each is read on demand, so that a run loads only what its job needs. */
const COMMANDS = new Map<string, (args: Arguments) => Promise<number>>([
  ["merge", async (args) => (await import("./merge.js")).merge(args)],
  ["convert", async (args) => (await import("./convert.js")).convert(args)],
  ["sync", async (args) => (await import("./sync.js")).sync(args)],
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
