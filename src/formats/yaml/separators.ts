import { CST, type Scalar } from "yaml";

const SEPARATOR = /[\u2028\u2029]/;
const BREAKS = /\r\n|[\n\r\x85\u2028\u2029]/g;

function breaksIn(source: string): string[] {
  return (source.match(BREAKS) ?? []).map((lineBreak) => (SEPARATOR.test(lineBreak) ? lineBreak : "\n"));
}

/** Only a newline folds: into a space, or into nothing before more breaks. */
function fold(blanks: string): string {
  const breaks = breaksIn(blanks).join("");
  if (breaks === "") return blanks;
  return breaks === "\n" ? " " : breaks.replace(/^\n/, "");
}

/**
 * A scalar's text. To Ruby, U+2028 and U+2029 end a line and yet stay in the text. The syntax was read with
 * newlines in their place, so a scalar that had them is read again here.
 */
export function withSeparators(node: Scalar.Parsed, text: string): string {
  const source = text.slice(node.range[0], node.range[1]);
  const token = node.srcToken;
  if (!token || !SEPARATOR.test(source)) return node.source;
  if (token.type === "block-scalar") {
    // The first break ends the header. Unless the block is folded, each of the others is one in the value.
    const literal = { ...token, props: token.props.map(asLiteralHeader) };
    const breaks = breaksIn(source);
    let next = 1;
    const lines = CST.resolveAsScalar(literal).value.replace(/\n/g, () => breaks[next++] ?? "\n");
    return node.type === "BLOCK_LITERAL" ? lines : foldBlock(lines);
  }
  if (token.type === "double-quoted-scalar") {
    const escaped = source.replace(/\\[^]|[ \t\r\n\x85\u2028\u2029]+/g, (run) =>
      run[0] === "\\" ? run : fold(run).replaceAll("\n", "\\n"),
    );
    return CST.resolveAsScalar({ ...token, source: escaped }, false, () => {}).value;
  }
  const folded = source.replace(/[ \t\r\n\x85\u2028\u2029]+/g, fold);
  return token.type === "scalar" ? folded : folded.slice(1, -1).replaceAll("''", "'");
}

function asLiteralHeader(token: CST.Token): CST.Token {
  return token.type === "block-scalar-header" ? { ...token, source: token.source.replace(">", "|") } : token;
}

/** Breaks fold between two lines of which neither starts with a blank. */
function foldBlock(text: string): string {
  const parts = text.split(/([\n\u2028\u2029]+)/);
  const isFlush = (line: string): boolean => /^[^ \t]/.test(line);
  return parts
    .map((part, i) => (i % 2 === 1 && isFlush(parts[i - 1]) && isFlush(parts[i + 1]) ? fold(part) : part))
    .join("");
}
