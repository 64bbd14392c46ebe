// Writes config files in many styles, and tells of each line which value it belongs to.
import fc from "fast-check";

const KEYS = ["host", "port", "pool", "tags", "db", "log level"];
const YAML_SCALARS = [
  "1",
  "0x1F",
  "1_000",
  "2.50",
  "yes",
  "~",
  "text",
  "two words",
  "'it''s'",
  '"a\\tb # c"',
  "!!str 12",
  "é😀",
  "<%= x %>",
  '"{{ a }}"',
  '"x\n    y"',
];
const JSON_SCALARS = ["1", "2.50", "1e3", "true", "null", '"text"', '"\\u00e9 // x"', "18446744073709551616"];
const NEW_SCALARS = [
  1,
  7,
  2.5,
  true,
  null,
  null,
  "text",
  "no",
  "a: b # c",
  "it's",
  "",
  "x, [y]",
  "${{ secrets.A }}",
  "Hi {{name}}",
  "one\ntwo\n",
  "one\ntwo",
  " é\n\n",
];

/** A line whose `path` is `undefined` belongs to no value. An `isHeir` line changes when an anchor does. */
interface Line {
  text: string;
  path?: string[];
  isHeir?: boolean;
}

/** Ends the path of every line inside a list. */
export const IN_LIST = "[]";
const inList = (path: string[]) => (path.at(-1) === IN_LIST ? path : [...path, IN_LIST]);

/** Draws from fast-check's seeded numbers. */
export class Dice {
  private readonly numbers: number[];
  private next = 0;

  constructor(seed: number) {
    this.numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 600 });
  }

  below(limit: number) {
    return this.numbers[this.next++ % this.numbers.length] % limit;
  }

  oneIn(count: number) {
    return this.below(count) === 0;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  shuffled(items) {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  keys(least = 0) {
    const first = this.below(KEYS.length);
    return Array.from({ length: least + this.below(4) }, (_, i) => KEYS[(first + i) % KEYS.length]);
  }

  times(least: number, make) {
    return Array.from({ length: least + this.below(3) }, make);
  }
}

class YamlConfig {
  readonly lines: Line[] = [];
  private readonly anchors: { name: string; isMapping: boolean }[] = [];
  private readonly step: number;
  private readonly listStep: number;

  constructor(private readonly dice: Dice) {
    this.step = dice.pick([2, 2, 4, 3]);
    this.listStep = dice.pick([0, this.step]);
    for (const text of dice.pick([[], ["---"], ["# A config", ""], ["%YAML 1.1", "--- # start"]]))
      this.lines.push({ text });
    this.mapping([], 0, 0, "");
    for (const text of dice.pick([[], [], [], ["", "# The end"], ["..."]])) this.lines.push({ text });
  }

  private comment() {
    return this.dice.oneIn(3) ? `${this.dice.pick([" ", "   "])}# Note ${this.lines.length}` : "";
  }

  private flow(depth: number) {
    const { dice } = this;
    const pad = dice.pick(["", " "]);
    const kind = depth > 1 ? 2 : dice.below(depth === 0 ? 2 : 5);
    if (kind === 0) return `[${pad}${dice.times(0, () => this.flow(depth + 1)).join(", ")}${pad}]`;
    if (kind === 1)
      return `{${pad}${dice
        .keys()
        .map((key) => `${key}: ${this.flow(depth + 1)}`)
        .join(", ")}${pad}}`;
    return kind === 4 && this.anchors.length > 0
      ? `*${dice.pick(this.anchors).name}`
      : dice.pick(YAML_SCALARS);
  }

  /** `first` starts the first line in place of the margin, as a dash does. */
  private mapping(path: string[], indent: number, depth: number, first: string) {
    const { dice, lines } = this;
    const margin = " ".repeat(indent);
    const sources = this.anchors.filter(({ isMapping }) => isMapping);
    const keys = dice.keys(depth === 0 ? 3 : 1);
    if (sources.length > 0 && dice.oneIn(2)) keys.splice(dice.oneIn(4) ? keys.length : 0, 0, "<<");
    const top = lines.length;
    keys.forEach((key, i) => {
      const start = i === 0 && first ? first : margin;
      const own = path.at(-1) === IN_LIST ? path : [...path, key];
      if (start === margin && dice.oneIn(5)) lines.push({ text: "", path });
      if (start === margin && dice.oneIn(8))
        lines.push({ text: "#A stray remark", path }, { text: "", path });
      if (start === margin && dice.oneIn(4))
        lines.push({ text: `${margin}# About ${key}`, path: own, isHeir: key === "<<" });
      if (key !== "<<")
        return this.value(`${start}${dice.oneIn(8) ? `"${key}"` : key}:`, own, indent, depth, false);
      // A merge key overwrites the entries above it.
      for (const line of lines.slice(top)) line.isHeir = true;
      const aliases = dice.times(1, () => `*${dice.pick(sources).name}`);
      lines.push({
        text: `${start}<<: ${aliases.length > 2 ? `[${aliases.join(", ")}]` : aliases[0]}`,
        path,
        isHeir: true,
      });
    });
  }

  private value(start: string, path: string[], indent: number, depth: number, isItem: boolean) {
    const { dice, lines } = this;
    const add = (text: string) => lines.push({ text, path, isHeir: text.includes("*") });
    const kind = dice.below(depth > 1 + dice.below(2) ? 8 : 14);
    if (kind === 0 && this.anchors.length > 0)
      return add(`${start} *${dice.pick(this.anchors).name}${this.comment()}`);
    const name = dice.oneIn(3) ? `a${lines.length}` : "";
    const head = start + (name && ` &${name}`);
    const inner = " ".repeat(indent + this.step);
    if (kind < 3) add(`${head} ${dice.pick(YAML_SCALARS)}${this.comment()}`);
    else if (kind === 3) add(head + this.comment());
    else if (kind === 4) {
      add(`${head} ${dice.pick(["|", "|-", ">", "|+"])}${this.comment()}`);
      add(`${inner}# no comment`);
      add(`${inner}last`);
    } else if (kind === 5) add(`${head} ${this.flow(0)}${this.comment()}`);
    else if (kind === 6) {
      add(head + this.comment());
      // Alone on its line a tag may print entries, and these files are read without running it.
      add(inner + dice.pick(YAML_SCALARS).replace(/^<%/, "x<%"));
    } else if (kind === 7) {
      const [keys, isList] = [dice.keys(), dice.oneIn(2)];
      add(`${head} ${isList ? "[" : "{"}${this.comment()}`);
      keys.forEach((key, i) => {
        const comma = i < keys.length - 1 || dice.oneIn(2) ? "," : "";
        add(`${inner}${isList ? "" : `${key}: `}${this.flow(1)}${comma}${this.comment()}`);
      });
      add(" ".repeat(indent) + (isList ? "]" : "}"));
    } else if (kind < 10) {
      const isCompact = isItem && !name;
      const column = indent + (isItem ? 2 : this.listStep);
      if (!isCompact) add(head + this.comment());
      dice.times(1, (_, i) =>
        this.value(
          `${isCompact && i === 0 ? `${start} ` : " ".repeat(column)}-`,
          inList(path),
          column,
          depth + 1,
          true,
        ),
      );
    } else if (isItem && !name) this.mapping(path, indent + 2, depth + 1, `${start} `);
    else {
      add(head + this.comment());
      this.mapping(path, indent + this.step, depth + 1, "");
    }
    if (name) this.anchors.push({ name, isMapping: kind >= 10 });
  }
}

function jsonLines(dice: Dice): Line[] {
  const lines: Line[] = dice.oneIn(3) ? [{ text: "// A config" }] : [];
  const step = dice.pick(["  ", "    ", "\t"]);
  const lastComma = dice.pick(["", "", ","]);
  const inline = (depth: number) => {
    const kind = depth > 1 ? 2 : dice.below(4);
    if (kind === 0) return `[${dice.times(0, () => inline(depth + 1)).join(", ")}]`;
    if (kind !== 1) return dice.pick(JSON_SCALARS) + (dice.oneIn(9) ? " /* , */" : "");
    return `{ ${dice
      .keys()
      .map((key) => `"${key}": ${inline(depth + 1)}`)
      .join(", ")} }`;
  };
  const write = (start: string, end: string, path: string[], margin: string, depth: number) => {
    const comment = dice.pick(["", "", ` // Note ${lines.length}`, " /* Note */"]);
    if (depth > 2 || (depth > 0 && dice.oneIn(2)))
      return lines.push({ text: margin + start + inline(0) + end + comment, path });
    const isList = depth > 0 && dice.oneIn(3);
    const keys = dice.keys(depth === 0 ? 2 : 0);
    lines.push({ text: margin + start + (isList ? "[" : "{") + comment, path });
    keys.forEach((key, i) => {
      const own = isList || path.at(-1) === IN_LIST ? inList(path) : [...path, key];
      if (dice.oneIn(6)) lines.push({ text: "", path });
      if (dice.oneIn(4))
        lines.push({ text: margin + step + dice.pick([`// About ${key}`, `/* About ${key} */`]), path: own });
      write(isList ? "" : `"${key}": `, i < keys.length - 1 ? "," : lastComma, own, margin + step, depth + 1);
    });
    lines.push({ text: margin + (isList ? "]" : "}") + end, path });
  };
  write("", "", [], "", 0);
  return lines;
}

export function config(format: "yaml" | "json", dice: Dice) {
  const lines = format === "yaml" ? new YamlConfig(dice).lines : jsonLines(dice);
  const [mark, newline, isOpen] = [
    dice.oneIn(6) ? "\ufeff" : "",
    dice.pick(["\n", "\n", "\r\n"]),
    dice.oneIn(4),
  ];
  const text = lines.map((line) => `${line.text}\n`).join("");
  return {
    lines,
    mark,
    newline,
    isOpen,
    text: mark + (isOpen ? text.slice(0, -1) : text).replaceAll("\n", newline),
  };
}

/** `base` is the data that it is meant for. Some of its lists come back in another order. */
export function override(dice: Dice, base?, depth = 0) {
  const value = (old) => {
    if (Array.isArray(old) && dice.oneIn(2)) return dice.shuffled(old);
    const kind = dice.below(depth > 2 ? 3 : 7);
    if (kind < 3) return dice.pick(NEW_SCALARS);
    if (kind > 3) return override(dice, old, depth + 1);
    return dice.times(0, () => (dice.oneIn(3) ? override(dice, {}, depth + 2) : dice.pick(NEW_SCALARS)));
  };
  return Object.fromEntries(dice.keys().map((key) => [key, value(base?.[key])]));
}
