import { toJson } from "../../formats/json/generate.js";
import { RubyHash } from "../../hash/index.js";
import { toS } from "../../values/printing/inspect.js";
import type { BracketStyle } from "../text/brackets.js";
import { asPlainData } from "../data/source-data.js";
import { SourceScalar } from "../data/source-scalar.js";

export interface JsonStyle extends BracketStyle {
  /** With the blanks around it. */
  readonly colon: string;
}

export function literalOf(scalar: unknown): string {
  const kept = scalar instanceof SourceScalar ? (scalar.json ?? scalar.longNumber) : undefined;
  return kept ?? toJson(asPlainData(scalar));
}

/** What JSON calls the keys of a hash. */
export function namesOf(hash: RubyHash): string[] {
  const names = hash.keys().map((key) => toS(asPlainData(key)));
  // One of these two throws, and tells which keys would become one.
  if (new Set(names).size < names.length) toJson(asPlainData(hash));
  return names;
}

/** Writes source data as `toJson` does, but in any style, and with the literals that JSON files had. */
export class JsonWriter {
  constructor(readonly style: JsonStyle = { colon: ": ", gap: " ", step: "  " }) {}

  /** Over several lines if there is a margin. */
  write(value: unknown, margin: string | undefined): string {
    if (!(value instanceof RubyHash) && !Array.isArray(value)) return literalOf(value);
    const inner = margin === undefined ? undefined : margin + this.style.step;
    const parts: string[] = [];
    if (Array.isArray(value)) for (const item of value) parts.push(this.write(item, inner));
    else {
      const names = namesOf(value);
      for (const [i, item] of value.values().entries()) parts.push(this.entry(names[i], item, inner));
    }
    const [open, close] = Array.isArray(value) ? "[]" : "{}";
    if (inner === undefined || parts.length === 0) return open + parts.join(`,${this.style.gap}`) + close;
    return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${close}`;
  }

  entry(name: unknown, value: unknown, margin: string | undefined): string {
    return literalOf(name) + this.style.colon + this.write(value, margin);
  }
}
