import { visit } from "jsonc-parser";
import { parseJson } from "../../formats/json/parse.js";
import { floatFrom, integerFrom } from "../../formats/numbers.js";
import { RubyHash } from "../../hash/index.js";
import { SourceScalar } from "../data/source-scalar.js";

/** The value of a literal. It is a `SourceScalar` if JSON could write that value in another way. */
export function readLiteral(literal: string): unknown {
  if (/^-?[1-9]\d*$|^0$/.test(literal)) return integerFrom(literal);
  if (!/^[-\d]|\\/.test(literal)) return JSON.parse(literal);
  if (literal.startsWith('"')) return new SourceScalar(JSON.parse(literal), undefined, literal);
  return new SourceScalar(literal === "-0" ? 0 : floatFrom(Number(literal), true), undefined, literal);
}

/** The parser would take a byte-order mark for a token. */
export function withoutMark(text: string): string {
  return text.replace(/^\ufeff/, " ");
}

/** What `parseJson` gives, but with `readLiteral` for each value. The text may have comments and last commas. */
export function readJson(text: string, maxNesting?: number): unknown {
  // It finds the faults, which the visit passes over.
  parseJson(text, { allowTrailingComma: true, maxNesting });
  const top: unknown[] = [];
  const open: (RubyHash | unknown[])[] = [top];
  let key = "";
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(key, value);
  };
  const begin = (collection: RubyHash | unknown[]): void => {
    add(collection);
    open.push(collection);
  };
  visit(
    withoutMark(text),
    {
      onObjectBegin: () => begin(new RubyHash()),
      onArrayBegin: () => begin([]),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (name) => (key = name),
      onLiteralValue: (_value, offset, length) => add(readLiteral(text.slice(offset, offset + length))),
    },
    { allowTrailingComma: true },
  );
  return top[0];
}
