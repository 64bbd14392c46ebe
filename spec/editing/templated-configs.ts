// Writes a config with ERB that runs, and an override with tags in its strings, as JSON has them.
import type { Dice } from "./configs";

/** They print what YAML would not take for a string, and need each kind of quotes, or both. */
const TAGGED_STRINGS = [
  '<%= "0123" %>',
  "<%= '0123' %>",
  "<%= ['0', \"123\"].join %>",
  '<%= "a\\tb".size %>',
  'it\'s "<%= 1 + 1 %>"',
  'a: <%= "no" %>',
  'one\n<%= "two" %>',
];

/** Each `@` becomes the paragraph's name. */
const PARAGRAPHS = [
  ["NOTE: @ needs root, and is", "only for tests of @."],
  ["About @, which is one of", "these: fast, slow or @", "and nothing else, says @."],
  ["Set @ like this:", "  size = @", "or leave @ out."],
  ["Pick one for @:", "- fast @", "- slow @", "Neither suits @."],
  ["What @ is for.", "Default: @"],
  ["x = 1 is the default of @, and", "it suits @."],
];

/** Jinja that opens no block beyond its line. ERB passes over it. */
const JINJA = ["# {% set a = 1 %}", "# {% set b %}x{% endset %}"];

export class TemplatedConfig {
  readonly base: string;
  readonly changes: object;
  /** The lines of each paragraph of comments. */
  readonly paragraphs: string[][] = [];
  private readonly lines: string[] = [];
  private count = 0;

  constructor(private readonly dice: Dice) {
    this.lines.push("# Header", "", ...(dice.oneIn(2) ? JINJA : []), "first: 1");
    this.changes = this.mapping("", 0);
    if (dice.oneIn(3)) this.lines.push("# <% if false %>", "hidden: 1", "# <% end %>");
    this.base = [...this.lines, ""].join(dice.pick(["\n", "\r\n"]));
  }

  private name(letter: string) {
    return `${letter}${++this.count}`;
  }

  private newValue() {
    const text = this.dice.pick(TAGGED_STRINGS);
    return this.dice.pick([text, text, [text], { [this.name("k")]: text }]);
  }

  private additions() {
    return Object.fromEntries(this.dice.times(0, () => [this.name("k"), this.newValue()]));
  }

  private printingLine(margin: string) {
    const tag = `${margin}<%= "${this.name("printed")}: 1" %>`;
    this.lines.push(...(this.dice.oneIn(3) ? ["<% if true %>", tag, "<% end %>"] : [tag]));
  }

  private paragraph(margin: string) {
    const name = this.name("p");
    const lines = this.dice.pick(PARAGRAPHS).map((line) => `# ${line.replaceAll("@", name)}`);
    this.paragraphs.push(lines);
    // Two paragraphs that touch would be one.
    this.lines.push("", ...lines.map((line) => margin + line));
  }

  /** Writes a mapping, and gives the changes to it. */
  private mapping(margin: string, depth: number) {
    const { dice } = this;
    const entries = dice.times(1, () => {
      const key = this.name("k");
      if (dice.oneIn(2)) this.paragraph(margin);
      const change = this.value(`${margin}${key}:`, `${margin}  `, depth);
      if (dice.oneIn(6)) this.printingLine(margin);
      return dice.oneIn(4) ? [] : [[key, change]];
    });
    return { ...Object.fromEntries(entries.flat()), ...this.additions() };
  }

  private value(head: string, margin: string, depth: number) {
    const { dice, lines } = this;
    const kind = dice.below(depth > 1 ? 4 : 5);
    if (kind < 2) {
      lines.push(
        `${head} ${dice.pick(["1", "text", '"text"', "'text'", "<%= 2 %>", '"<% if true %>a<% end %>"'])}`,
      );
      return kind === 0 ? null : this.newValue();
    }
    if (kind === 2) {
      const isList = dice.oneIn(2);
      lines.push(`${head} ${isList ? "['a', b]" : "{a: 'b'}"}`);
      return isList ? ["a", this.newValue()] : { a: this.newValue(), ...this.additions() };
    }
    lines.push(head);
    if (kind === 4) return this.mapping(margin, depth + 1);
    dice.times(1, () => this.printingLine(margin));
    return this.additions();
  }
}
