import { eql } from "../../values/comparing/equality.js";
import { hashCode } from "../../values/comparing/hash-code.js";
import { isHashKind, isObject, isSetKind, kindOf, methodOf } from "../../values/kind.js";
import { Trail } from "../../values/nesting/trail.js";
import { snapshotEntries } from "../../values/views/entries.js";
import { formOf, type Place, type ScalarForm } from "./scalar-form.js";

/** Readers look no further than 1,024 bytes for the colon of a key that has no "?" before it. */
const LONGEST_SIMPLE_KEY = 250;
const SET_TAG = "!ruby/object:Set";

interface Collection {
  /** For a mapping: key, value, key, value. */
  readonly items: ArrayLike<unknown>;
  readonly isMapping: boolean;
  readonly tag?: string;
}

/** A mapping or a list with a tag of its own, which is written before it. */
export class TaggedCollection {
  constructor(
    readonly tag: string,
    readonly content: unknown,
  ) {}

  hashCode(): number {
    return hashCode([this.tag, this.content]);
  }

  eql(other: unknown): boolean {
    return other instanceof TaggedCollection && other.tag === this.tag && eql(other.content, this.content);
  }
}

/** How far a level is indented. */
export interface Indentation {
  /** Of a mapping under its key. */
  readonly step: string;
  /** Of a list's dashes under its key, which may be not at all. */
  readonly listStep: string;
}

function collectionOf(value: unknown): Collection | undefined {
  if (!isObject(value)) return undefined;
  if (value instanceof TaggedCollection) {
    const collection = collectionOf(value.content);
    return collection && { ...collection, tag: value.tag };
  }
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

  constructor(
    private readonly scalarForm: (value: unknown, place: Place) => ScalarForm = formOf,
    private readonly indentation: Indentation = { step: "  ", listStep: "  " },
  ) {}

  /** Whole lines that start with `margin`. */
  block(value: unknown, margin = ""): string {
    return margin + this.node(value, margin, margin, false).slice(1);
  }

  /** What follows the colon of a key that is indented by `margin`, to the end of its last line. */
  afterKey(value: unknown, margin: string): string {
    const { step, listStep } = this.indentation;
    return this.node(value, margin, margin + (Array.isArray(value) ? listStep : step), true);
  }

  /** The same after a dash. With `startsBelow`, a collection leaves the rest of the dash's line free. */
  afterDash(value: unknown, margin: string, startsBelow: boolean): string {
    return this.node(value, margin, `${margin}  `, startsBelow);
  }

  /** One line, in brackets. */
  flow(value: unknown): string {
    const collection = collectionOf(value);
    if (!collection) return this.scalarForm(value, "flow").head;
    const { items, isMapping, tag } = collection;
    const parts: string[] = [];
    this.trail.descend(value);
    for (let i = 0; i < items.length; i++) {
      const item = this.flow(items[i]);
      const mark = item.length > LONGEST_SIMPLE_KEY ? "? " : "";
      parts.push(isMapping ? `${mark}${item}: ${this.flow(items[++i])}` : item);
    }
    this.trail.leave();
    return (tag ? `${tag} ` : "") + (isMapping ? `{${parts.join(", ")}}` : `[${parts.join(", ")}]`);
  }

  /**
   * What follows a "-", "?" or ":" on a line that starts with `outer`, to the end of its last line.
   * A collection's entries start with `margin`, and after a key they start on a line of their own.
   */
  private node(value: unknown, outer: string, margin: string, isAfterKey: boolean): string {
    const collection = collectionOf(value);
    if (!collection) {
      const { head, lines = [] } = this.scalarForm(value, "value");
      // A block that states its indentation states two spaces.
      const indent = /[|>][-+]?2/.test(head) ? `${outer}  ` : outer + this.indentation.step;
      return `${head && " "}${head}\n${lines.map((line) => `${line && indent}${line}\n`).join("")}`;
    }
    const { items, isMapping, tag } = collection;
    if (items.length === 0) return ` ${this.flow(value)}\n`;
    this.trail.descend(value);
    const inner = `${margin}  `;
    let yaml = tag ? ` ${tag}\n${margin}` : isAfterKey ? `\n${margin}` : " ";
    for (let i = 0; i < items.length; i++) {
      if (i > 0) yaml += margin;
      const key = isMapping ? this.simpleKey(items[i]) : undefined;
      if (key) yaml += `${key}:${this.afterKey(items[++i], margin)}`;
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
    const { head, lines } = this.scalarForm(key, "key");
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
