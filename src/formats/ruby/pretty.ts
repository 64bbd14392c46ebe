import { ArgumentError } from "../../errors.js";
import { className } from "../../values/class-name.js";
import { inspectLabel } from "../../values/inspect-text.js";
import { inspect } from "../../values/inspect.js";
import { isHashKind, isObject, kindOf } from "../../values/kind.js";
import { checkOptions } from "../../values/options.js";
import { Trail } from "../../values/trail.js";
import { snapshotEntries } from "../../values/views/entries.js";

/** The options of `prettyInspect`. */
export interface PrettyInspectOptions {
  /** The longest line that is left whole, 79 unless given. */
  width?: number;
}

/** A space if its group fits on the line, and otherwise a line break. */
const GAP = 0;

type Piece = string | typeof GAP | Group;

interface Group {
  readonly pieces: readonly Piece[];
  readonly indent: number;
  /** On one line. */
  readonly width: number;
}

function widthOf(piece: Piece): number {
  if (piece === GAP) return 1;
  if (typeof piece !== "string") return piece.width;
  return /[\ud800-\udbff]/.test(piece) ? [...piece].length : piece.length;
}

function group(indent: number, pieces: readonly Piece[]): Group {
  return { pieces, indent, width: pieces.reduce<number>((sum, piece) => sum + widthOf(piece), 0) };
}

function describeString(text: string): Piece {
  const lines = text.split(/(?<=\n)/);
  if (lines.length === 1) return inspect(text);
  return group(
    0,
    lines.flatMap((line, i): Piece[] => (i > 0 ? [" +", GAP, inspect(line)] : [inspect(line)])),
  );
}

function describe(value: unknown, trail: Trail): Piece {
  if (typeof value === "string") return describeString(value);
  const kind = kindOf(value);
  const isHash = isHashKind(kind);
  if (!isObject(value) || !(isHash || className(value) === "Set" || kind === "array")) return inspect(value);
  const [open, close] = isHash ? "{}" : [kind === "array" ? "[" : "Set[", "]"];
  if (!trail.enter(value)) return `${open}...${close}`;
  const items = Array.isArray(value) ? value : snapshotEntries(value, kind);
  const pieces: Piece[] = [open];
  for (let i = 0; i < items.length; i += kind === "array" ? 1 : 2) {
    if (i > 0) pieces.push(",", GAP);
    const label = isHash ? inspectLabel(items[i]) : undefined;
    pieces.push(label ?? describe(items[i], trail));
    if (isHash) pieces.push(label ? "" : " =>", group(1, [GAP, describe(items[i + 1], trail)]));
  }
  trail.leave();
  pieces.push(close);
  return group(1, pieces);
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
      else if (piece === GAP && !fits) {
        this.text += `\n${" ".repeat(margin)}`;
        this.column = margin;
      } else {
        this.text += piece === GAP ? " " : piece;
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

/**
 * What Ruby's `pp` prints: `inspect`, broken into lines where it is too wide, with a final newline.
 * @example
 * prettyInspect({ a: [1, 2], b: 3 }, { width: 16 }); // => "{\"a\" => [1, 2],\n \"b\" => 3}\n"
 */
export function prettyInspect(value: unknown, options: PrettyInspectOptions = {}): string {
  checkOptions(options, ["width"]);
  const { width = 79 } = options;
  if (typeof width !== "number" || !(width >= 0)) {
    throw new ArgumentError(`invalid width: ${inspect(width)}. Valid values are numbers from 0 up`);
  }
  const layout = new Layout(width);
  layout.place(group(0, [describe(value, new Trail())]), 0, 0);
  return `${layout.text}\n`;
}
