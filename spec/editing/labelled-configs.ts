// Writes a config and an override for it. Every key and item has a name of its own, and each comment names its item.
import type { Dice } from "./configs";

/** They mean something else inside brackets, to Ruby, to ERB or to the yaml package. */
const TOUCHY_SCALARS = ["${{ secrets.A }}", "Hi {{name}}", "0,1", ":8080", "<%= [7, 8].first %>"];

/** A scalar is its text. A record in a list has `name` first. */
type Tree = string | null | Tree[] | { [key: string]: Tree };

const isScalar = (tree: Tree) => typeof tree === "string" || tree === null;

/** The name, the key if there is one, and the value of each part of a collection. */
function partsOf(tree): [string, string | undefined, Tree][] {
  if (Array.isArray(tree)) return tree.map((item) => [item.name ?? item, undefined, item]);
  return Object.entries(tree).map(([key, value]) => [key, key, value as Tree]);
}

export class LabelledConfig {
  readonly base: string;
  readonly override: string;
  private count = 0;
  private readonly isJson: boolean;

  constructor(
    private readonly dice: Dice,
    format: "yaml" | "json",
  ) {
    this.isJson = format === "json";
    const tree = this.mapping(0, 3);
    const changes = this.changed(tree);
    if (this.isJson) {
      this.base = `// Header\n${this.brackets(tree, "")}\n`;
      this.override = this.inline(changes, false);
    } else {
      const body = this.block(tree, "", true);
      // A comment that touches the header is part of it.
      this.base = `# Header\n${body.startsWith("#") || dice.oneIn(2) ? "\n" : ""}${body}`;
      this.override = this.block(changes, "", false) || "{}";
    }
  }

  private name(letter: string) {
    return `${letter}${++this.count}`;
  }

  private mapping(depth: number, least = 0) {
    return Object.fromEntries(this.dice.times(least, () => [this.name("k"), this.value(depth + 1)]));
  }

  private value(depth: number): Tree {
    const kind = this.dice.below(depth > 2 ? 1 : 4);
    if (kind < 2) return kind === 0 ? this.name("v") : this.mapping(depth);
    const item = () =>
      this.dice.oneIn(3) ? { name: this.name("v"), ...this.mapping(depth + 1) } : this.name("v");
    return this.dice.times(this.dice.pick([0, 2]), item);
  }

  private newScalar() {
    return !this.isJson && this.dice.oneIn(4) ? this.dice.pick(TOUCHY_SCALARS) : this.name("v");
  }

  /** A list is given whole, and so is a mapping inside one. */
  private changed(tree, isWhole = false): Tree {
    const { dice } = this;
    if (isScalar(tree)) return this.newScalar();
    if (Array.isArray(tree)) {
      const kept = tree.filter(() => !dice.oneIn(4));
      const items = kept.map((item) => (isScalar(item) ? item : this.changed(item, true)));
      while (dice.oneIn(2))
        items.splice(
          dice.below(items.length + 1),
          0,
          dice.oneIn(4) ? { name: this.name("v") } : this.newScalar(),
        );
      return dice.oneIn(2) ? dice.shuffled(items) : items;
    }
    const entries = Object.entries(tree).flatMap(([key, value]) => {
      const kind = key === "name" ? 0 : dice.below(5);
      if (kind === 0) return isWhole ? [[key, value]] : [];
      if (kind === 1) return isWhole ? [] : [[key, null]];
      return [[key, this.changed(value, isWhole)]];
    });
    if (dice.oneIn(2)) entries.push([this.name("k"), this.newScalar()]);
    return Object.fromEntries(entries);
  }

  private above(name: string, margin: string, isItem: boolean) {
    const { dice } = this;
    const off = this.name("off");
    const entries = this.isJson
      ? [isItem ? `"${off}",` : `"${off}": 1,`]
      : isItem
        ? [`- name: ${off}`, `- ${off} and more`]
        : [`API_KEY: ${off}`, `${off}: two words`];
    const comments = [dice.oneIn(5) && dice.pick(entries), dice.oneIn(3) && `About ${name}`].filter(Boolean);
    return comments.map((text) => `${margin}${this.isJson ? "//" : "#"} ${text}\n`).join("");
  }

  private beside(name: string) {
    return this.dice.oneIn(2) ? ` ${this.isJson ? "//" : "#"} Note ${name}` : "";
  }

  private quoted(text: string | null) {
    return this.isJson || text === null ? JSON.stringify(text) : text;
  }

  private inline(tree: Tree, hasComments: boolean) {
    if (isScalar(tree)) return this.quoted(tree);
    const parts = partsOf(tree).map(([name, key, value]) => {
      const text = this.inline(value, hasComments);
      if (key) return `${this.quoted(key)}: ${text}`;
      return hasComments && isScalar(value) && this.dice.oneIn(3) ? `${text} /* Note ${name} */` : text;
    });
    return Array.isArray(tree) ? `[${parts.join(", ")}]` : `{${parts.join(", ")}}`;
  }

  /** With a line for each part. The first can stand after the opening bracket. */
  private brackets(tree: Tree, margin: string) {
    const { dice } = this;
    const inner = `${margin}  `;
    const hugs = Array.isArray(tree) && dice.oneIn(5);
    const lines = partsOf(tree).map(([name, key, value], i, { length }) => {
      const isLong = key && !isScalar(value) && dice.oneIn(2);
      const text = isLong ? this.brackets(value, inner) : this.inline(value, this.isJson);
      const start =
        i === 0 && hugs
          ? ""
          : `\n${i > 0 && dice.oneIn(5) ? "\n" : ""}${this.above(name, inner, !key)}${inner}`;
      const end = (i < length - 1 ? "," : "") + (isLong ? "" : this.beside(name));
      return start + (key ? `${this.quoted(key)}: ` : "") + text + end;
    });
    return Array.isArray(tree) ? `[${lines.join("")}\n${margin}]` : `{${lines.join("")}\n${margin}}`;
  }

  /** A base has comments and brackets, and an override none. */
  private block(tree: Tree, margin: string, isBase: boolean, dash = "") {
    const { dice } = this;
    const lines = partsOf(tree).map(([name, key, value], i) => {
      const isOnDash = i === 0 && dash !== "";
      const gap = isBase && i > 0 && dice.oneIn(4) ? "\n" : "";
      const start = isOnDash ? dash : gap + (isBase ? this.above(name, margin, !key) : "") + margin;
      const head = `${start}${key ? `${key}:` : "-"}`;
      const note = isBase ? this.beside(isOnDash ? value : name) : "";
      if (isScalar(value) || partsOf(value).length === 0 || (isBase && dice.oneIn(5)))
        return `${head} ${this.inline(value, false)}${note}\n`;
      if (!key) return this.block(value, `${margin}  `, isBase, `${head} `);
      if (isBase && dice.oneIn(4)) return `${head} ${this.brackets(value, margin)}\n`;
      return `${head}${note}\n${this.block(value, `${margin}  `, isBase)}`;
    });
    if (isBase && margin === "" && dice.oneIn(3)) lines.push("# <% if false %>\nhidden: 1\n# <% end %>\n");
    return lines.join("");
  }
}
