// Ruby's `pp` layout: `inspect`, broken into lines where it is too wide.
import { baseMethodOf } from "../../subclassing/index.js";
import { inspectLabel } from "./inspect-text.js";
import { bracketsOf, inspect, moreItems } from "./inspect.js";
import { isHashKind, isObject, isSetKind, kindOf, type Kind, type PlainObject } from "../kind.js";
import { Trail } from "../nesting/trail.js";
import { snapshotEntries } from "../views/entries.js";

export interface PrettyStyle {
  /** Whether an array, a hash, a set or a `Data` is taken apart. Any other value is what `inspect` gives. */
  enters(container: object, kind: Kind): boolean;
  /** May put colour codes around the text of a value. */
  paint(text: string, value: unknown): string;
  /** A container's further items are only counted. */
  readonly mostItems: number;
}

/** A space if its group fits on the line, and otherwise a line break. */
const GAP = 1;
/** The same without the space. Each of the two is its own width. */
const SEAM = 0;

type Piece = string | typeof GAP | typeof SEAM | Group;

interface Group {
  readonly pieces: readonly Piece[];
  readonly indent: number;
  /** On one line. */
  readonly width: number;
}

// eslint-disable-next-line no-control-regex -- a colour code starts with the escape character
const COLOUR_CODE = /\x1b\[[\d;]*m/g;

function widthOf(piece: Piece): number {
  if (typeof piece === "number") return piece;
  if (typeof piece !== "string") return piece.width;
  const text = piece.includes("\x1b") ? piece.replace(COLOUR_CODE, "") : piece;
  return /[\ud800-\udbff]/.test(text) ? [...text].length : text.length;
}

function group(indent: number, pieces: readonly Piece[]): Group {
  return { pieces, indent, width: pieces.reduce<number>((sum, piece) => sum + widthOf(piece), 0) };
}

function describeString(text: string, style: PrettyStyle): Piece {
  const lines = text.split(/(?<=\n)/).map((line) => style.paint(inspect(line), line));
  if (lines.length === 1) return lines[0];
  return group(
    0,
    lines.flatMap((line, i): Piece[] => (i > 0 ? [" +", GAP, line] : [line])),
  );
}

function describe(value: unknown, style: PrettyStyle, trail: Trail): Piece {
  if (typeof value === "string") return describeString(value, style);
  const kind = kindOf(value);
  if (kind === "data" && !hidesMembers(value as object) && style.enters(value as object, kind))
    return describeData(value as object, style, trail);
  const isHash = isHashKind(kind);
  if (!isObject(value) || !(isHash || isSetKind(kind) || kind === "array") || !style.enters(value, kind))
    return style.paint(inspect(value), value);
  const [open, close] = bracketsOf(value, kind, false);
  if (!trail.enter(value)) return `${open}...${close}`;
  const items = Array.isArray(value) ? value : snapshotEntries(value, kind);
  const stride = kind === "array" ? 1 : 2;
  const pieces: Piece[] = [open];
  for (let i = 0; i < items.length; i += stride) {
    if (i > 0) pieces.push(",", GAP);
    if (i / stride >= style.mostItems) {
      pieces.push(moreItems((items.length - i) / stride));
      break;
    }
    const label = isHash ? inspectLabel(items[i]) : undefined;
    pieces.push(label === undefined ? describe(items[i], style, trail) : style.paint(label, items[i]));
    if (isHash) pieces.push(label ? "" : " =>", group(1, [GAP, describe(items[i + 1], style, trail)]));
  }
  trail.leave();
  pieces.push(close);
  return group(1, pieces);
}

/** A class with an `inspect` of its own may be keeping a secret. */
function hidesMembers(data: object): boolean {
  return (data as PlainObject).inspect !== baseMethodOf(data, "inspect");
}

function describeData(data: object, style: PrettyStyle, trail: Trail): Piece {
  const { name } = Object.getPrototypeOf(data).constructor;
  if (!trail.enter(data)) return `#<data ${name}:...>`;
  const members = snapshotEntries(data, "data");
  const pieces: Piece[] = [`#<data${name && " "}${name}`];
  for (let i = 0; i < members.length; i += 2) {
    if (i > 0) pieces.push(",");
    pieces.push(GAP, `${members[i]}=`, group(1, [SEAM, describe(members[i + 1], style, trail)]));
  }
  trail.leave();
  return group(1, [...pieces, ">"]);
}

class Layout {
  text = "";
  private column = 0;

  constructor(private readonly width: number) {}

  /** `tail` is the width of what must follow the group on its last line. */
  place({ pieces, indent, width }: Group, outerIndent: number, tail: number): void {
    const fits = this.column + width + tail <= this.width;
    const margin = outerIndent + indent;
    for (let i = 0; i < pieces.length; i++) {
      const piece = pieces[i];
      if (typeof piece === "object") this.place(piece, margin, fits ? 0 : tailAfter(pieces, i, tail));
      else if (typeof piece === "number" && !fits) {
        this.text += `\n${" ".repeat(margin)}`;
        this.column = margin;
      } else {
        this.text += typeof piece === "number" ? " ".repeat(piece) : piece;
        this.column += widthOf(piece);
      }
    }
  }
}

/** The width from a piece to the next place where the line can break. Only a value's group follows text. */
function tailAfter(pieces: readonly Piece[], index: number, outerTail: number): number {
  let width = 0;
  for (let i = index + 1; i < pieces.length; i++) {
    if (typeof pieces[i] !== "string") return width;
    width += widthOf(pieces[i]);
  }
  return width + outerTail;
}

export function prettyText(value: unknown, width: number, style: PrettyStyle): string {
  const layout = new Layout(width);
  layout.place(group(0, [describe(value, style, new Trail())]), 0, 0);
  return layout.text;
}
