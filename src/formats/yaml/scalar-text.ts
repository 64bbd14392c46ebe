import { CST, type Scalar } from "yaml";

const ESCAPED_BREAK_AND_EMPTY_LINE = /\\\r?\n[ \t]*\r?\n/;

export function isBlockScalar({ type }: Scalar): boolean {
  return type === "BLOCK_LITERAL" || type === "BLOCK_FOLDED";
}

/** Whether a block's last line of text is the last line of the file, and has no line end. */
export function isUnfinishedBlock(node: Scalar.Parsed, text: string): boolean {
  if (!isBlockScalar(node) || node.range[1] < text.length || !node.source.endsWith("\n")) return false;
  const lastLine = text.slice(Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1);
  if (/[^ ]/.test(lastLine)) return !/[\x85\u2028\u2029] *$/.test(lastLine);
  if (lastLine === "") return false;
  // A line of blanks counts where it is deeper than the block, and as the only line of one that keeps them.
  return /\n +\n$/.test(node.source) || /^.*\r?\n +$/.test(text.slice(node.range[0]));
}

/** After a backslash that ends a line, each empty line is a newline. The package folds the first away. */
function withEmptyLines(source: string): string {
  const escaped = source.replace(/\\\r?\n((?:[ \t]*\r?\n)+)|\\[^]/g, (escape, emptyLines?: string) =>
    emptyLines ? `${emptyLines.replace(/[^\n]*\n/g, "\\n")}\\\n` : escape,
  );
  const token = { type: "double-quoted-scalar", source: escaped, offset: 0, indent: 0 } as const;
  return CST.resolveAsScalar(token, false, () => {}).value;
}

/** A scalar's text as Ruby has it, given the text that the package `found`. */
export function correctedText(node: Scalar.Parsed, text: string, found: string): string {
  if (isUnfinishedBlock(node, text)) return found.replace(/\n$/, "");
  if (node.type !== "QUOTE_DOUBLE") return found;
  // The package builds this text as a chain of 32 bytes a character. A search makes the engine join it.
  found.search(/^/);
  const source = text.slice(node.range[0], node.range[1]);
  return ESCAPED_BREAK_AND_EMPTY_LINE.test(source) ? withEmptyLines(source) : found;
}
