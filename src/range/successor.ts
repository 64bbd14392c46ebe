// Ruby's String#succ, which counts up like an odometer whose wheels are the letters and digits.
import { lazyRegExp } from "../values/scalars/lazy-regexp.js";

const digit = lazyRegExp("\\p{Nd}");
const letter = lazyRegExp("\\p{Alphabetic}");

/** The first code point of each length in UTF-8, and the end of Unicode. A character keeps its length in Ruby. */
const WIDTH_STARTS = [0, 0x80, 0x800, 0x10000, 0x110000];

/** What a character turns to. If it has gone round, `carry` is what goes before it when nothing else can turn. */
interface Turn {
  readonly to: number;
  readonly carry?: number;
}

export function byteLength(text: string): number {
  return codesOf(text).reduce((length, code) => length + widthOf(code), 0);
}

export function successor(text: string): string {
  const codes = codesOf(text);
  if (!advance(codes, turnAlphanumeric)) advance(codes, turnAny);
  return codes.map((code) => String.fromCodePoint(code)).join("");
}

/** Turns the characters from the right until one does not go round. Says whether there was any to turn. */
function advance(codes: number[], turn: (code: number) => Turn | undefined): boolean {
  let pending: { index: number; carry: number } | undefined;
  for (let index = codes.length - 1; index >= 0; index--) {
    // A carry crosses punctuation only to its own kind: "1.9" gives "2.0", but "a-9" gives "a-10".
    if (pending && pending.index > index + 1 && areLetterAndDigit(codes[index], pending.carry)) break;
    const turned = turn(codes[index]);
    if (turned === undefined) continue;
    codes[index] = turned.to;
    if (turned.carry === undefined) return true;
    pending = { index, carry: turned.carry };
  }
  if (pending) codes.splice(pending.index, 0, pending.carry);
  return pending !== undefined;
}

function turnAlphanumeric(code: number): Turn | undefined {
  const kind = [digit(), letter()].find((candidate) => isOf(candidate, code));
  if (kind === undefined) return undefined;
  const isAlike = (other: number): boolean => widthOf(other) === widthOf(code) && isOf(kind, other);
  // An alphabet may have a gap of one, as the Greek capitals do.
  const next = [code + 1, code + 2].find(isAlike);
  if (next !== undefined) return { to: next };
  let first = code;
  while (isAlike(first - 1)) first--;
  return first === code ? undefined : { to: first, carry: kind === digit() ? first + 1 : first };
}

function turnAny(code: number): Turn {
  const next = code === 0xd7ff ? 0xe000 : code + 1;
  return WIDTH_STARTS.includes(next) ? { to: WIDTH_STARTS[widthOf(code) - 1], carry: 1 } : { to: next };
}

function areLetterAndDigit(a: number, b: number): boolean {
  return /^(?:[a-z]\d|\d[a-z])$/i.test(String.fromCodePoint(a, b));
}

function isOf(kind: RegExp, code: number): boolean {
  return kind.test(String.fromCodePoint(code));
}

function widthOf(code: number): number {
  return WIDTH_STARTS.findIndex((start) => code < start);
}

function codesOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}
