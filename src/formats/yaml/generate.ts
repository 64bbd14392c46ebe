import { snapshotEntries } from "../../values/entries.js";
import { isHashKind, isObject, isSetKind, kindOf, methodOf } from "../../values/kind.js";
import { Trail } from "../../values/trail.js";
import { spell, type Place, type Spelling } from "./spelling.js";

/** Readers look no further than 1,024 bytes for the colon of a key that has no "?" before it. */
const LONGEST_SIMPLE_KEY = 250;
const SET_TAG = "!ruby/object:Set";

interface Collection {
  /** For a mapping: key, value, key, value. */
  readonly items: ArrayLike<unknown>;
  readonly isMapping: boolean;
  readonly tag?: string;
}

function collectionOf(value: unknown): Collection | undefined {
  if (!isObject(value)) return undefined;
  const kind = kindOf(value);
  if (kind === "array" || kind === "typedArray") return { items: value as unknown[], isMapping: false };
  if (isHashKind(kind)) return { items: snapshotEntries(value, kind), isMapping: true };
  if (isSetKind(kind)) {
    const members = new Map(Array.from(value as Iterable<unknown>, (member) => [member, true]));
    return { items: ["hash", members], isMapping: true, tag: SET_TAG };
  }
  const hash = methodOf(value, "toHash")?.();
  return isHashKind(kindOf(hash)) ? collectionOf(hash) : undefined;
}

export class YamlWriter {
  private readonly trail = new Trail();

  /** `step` is the indentation of one level. */
  constructor(
    private readonly spellScalar: (value: unknown, place: Place) => Spelling = spell,
    private readonly step = "  ",
  ) {}

  /** Whole lines that start with `margin`. */
  block(value: unknown, margin = ""): string {
    return margin + this.node(value, margin, margin, false).slice(1);
  }

  /** One line, in brackets. */
  flow(value: unknown): string {
    const collection = collectionOf(value);
    if (!collection) return this.spellScalar(value, "flow").head;
    const { items, isMapping, tag } = collection;
    const parts: string[] = [];
    this.trail.descend(value);
    for (let i = 0; i < items.length; i++) {
      const item = this.flow(items[i]);
      const mark = item.length > LONGEST_SIMPLE_KEY ? "? " : "";
      parts.push(isMapping ? `${mark}${item}: ${this.flow(items[++i])}` : item);
    }
    this.trail.leave();
    return isMapping ? `${tag ? `${tag} ` : ""}{${parts.join(", ")}}` : `[${parts.join(", ")}]`;
  }

  /**
   * What follows a "-", "?" or ":" on a line that starts with `outer`, to the end of its last line.
   * A collection's entries start with `margin`, and after a key they start on a line of their own.
   */
  private node(value: unknown, outer: string, margin: string, isAfterKey: boolean): string {
    const collection = collectionOf(value);
    if (!collection) {
      const { head, lines = [] } = this.spellScalar(value, "value");
      // A block that states its indentation states two spaces.
      const indent = /[|>][-+]?2/.test(head) ? `${outer}  ` : outer + this.step;
      return `${head && " "}${head}\n${lines.map((line) => `${line && indent}${line}\n`).join("")}`;
    }
    const { items, isMapping, tag } = collection;
    if (items.length === 0) return isMapping ? " {}\n" : " []\n";
    this.trail.descend(value);
    const inner = `${margin}  `;
    let yaml = tag ? ` ${tag}\n${margin}` : isAfterKey ? `\n${margin}` : " ";
    for (let i = 0; i < items.length; i++) {
      if (i > 0) yaml += margin;
      const key = isMapping ? this.simpleKey(items[i]) : undefined;
      if (key) yaml += `${key}:${this.node(items[++i], margin, margin + this.step, true)}`;
      else {
        yaml += (isMapping ? "?" : "-") + this.node(items[i], margin, inner, false);
        if (isMapping) yaml += `${margin}:${this.node(items[++i], margin, inner, false)}`;
      }
    }
    this.trail.leave();
    return yaml;
  }

  private simpleKey(key: unknown): string | undefined {
    if (collectionOf(key)) return undefined;
    const { head, lines } = this.spellScalar(key, "key");
    return lines || head.length > LONGEST_SIMPLE_KEY ? undefined : head;
  }
}

/**
 * Writes YAML that Ruby reads back as an equal value. A string that would be read as something else is quoted.
 * @example
 * toYaml({ mode: "off", at: "9:15", n: float(2) }); // => "mode: \"off\"\nat: \"9:15\"\n\"n\": 2.0\n"
 */
export function toYaml(value: unknown): string {
  return new YamlWriter().block(value);
}
