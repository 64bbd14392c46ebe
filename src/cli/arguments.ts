import { parseArgs } from "node:util";
import { MAX_NESTING } from "../values/nesting/trail.js";
import type { ReadSettings } from "./documents.js";
import { usageError } from "./failure.js";
import { FORMATS, formatOfName, type Format } from "./formats.js";

const TEXT_OPTIONS = [
  "to",
  "from",
  "output",
  "arrays",
  "other-arrays",
  "nil",
  "prefer",
  "knockout",
  "aliases",
  "ignore",
  "schema",
  "max-nesting",
] as const;
const SWITCHES = ["write", "keep-layout", "check", "keep-roots", "opaque", "help", "version"] as const;
const SHORT_NAMES = new Map([
  ["output", "o"],
  ["help", "h"],
  ["version", "v"],
]);

export type OptionName = (typeof TEXT_OPTIONS)[number] | (typeof SWITCHES)[number];

function declare(name: string, type: "string" | "boolean"): [string, { type: typeof type; short?: string }] {
  const short = SHORT_NAMES.get(name);
  return [name, short ? { type, short } : { type }];
}

export class Arguments {
  readonly command: string | undefined;
  readonly files: string[];
  private readonly options = new Map<string, string[]>();

  constructor(args: string[]) {
    const options = Object.fromEntries([
      ...TEXT_OPTIONS.map((name) => declare(name, "string")),
      ...SWITCHES.map((name) => declare(name, "boolean")),
    ]);
    // Strict parsing would refuse `--knockout --`, the usual prefix.
    const { positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
    [this.command, ...this.files] = positionals;
    for (const token of tokens) {
      if (token.kind !== "option") continue;
      const { name, rawName, value, inlineValue } = token;
      if (!Object.hasOwn(options, name)) throw usageError(`unknown option ${rawName}`);
      if (options[name].type === "boolean") {
        if (value !== undefined) throw usageError(`${rawName} takes no value`);
      } else if (!value || (!inlineValue && /^--?[a-z]/.test(value)))
        throw usageError(`${rawName} needs a value`);
      this.options.set(name, [...(this.options.get(name) ?? []), value ?? ""]);
    }
    if (this.files.filter((file) => file === "-").length > 1) throw usageError("only one file can be -");
  }

  has(name: OptionName): boolean {
    return this.options.has(name);
  }

  text(name: OptionName): string | undefined {
    return this.texts(name).at(-1);
  }

  /** Of an option that can be repeated. */
  texts(name: OptionName): string[] {
    return this.options.get(name) ?? [];
  }

  choice<const Choice extends string>(name: OptionName, choices: readonly Choice[]): Choice | undefined {
    const given = this.text(name);
    const choice = choices.find((candidate) => candidate === given);
    if (given === choice) return choice;
    throw usageError(
      `--${name} must be ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}, not ${given}`,
    );
  }

  /** Refuses any option but these, and those for reading, which every command has. */
  allow(...names: OptionName[]): void {
    const allowed: string[] = [...names, "from", "schema", "max-nesting", "opaque"];
    const stray = [...this.options.keys()].find((name) => !allowed.includes(name));
    if (stray) throw usageError(`${this.command} has no option --${stray}`);
  }

  readSettings(): ReadSettings {
    const given = this.text("max-nesting") ?? "100";
    if (!/^[1-9]\d*$/.test(given) || Number(given) > MAX_NESTING) {
      throw usageError(`--max-nesting must be from 1 to ${MAX_NESTING}, not ${given}`);
    }
    return {
      schema: this.choice("schema", ["psych", "core"]),
      maxNesting: Number(given),
      opaque: this.has("opaque"),
    };
  }

  /** `--from` is for the files whose names tell no format. */
  formatOf(path: string, fallback?: Format): Format {
    const from = this.choice("from", FORMATS);
    const format = formatOfName(path) ?? from ?? fallback;
    if (format) return format;
    throw usageError(
      `${path === "-" ? "standard input" : path} needs --from json, yaml or ruby to tell its format`,
    );
  }
}
