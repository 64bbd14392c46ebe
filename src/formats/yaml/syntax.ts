import {
  isCollection,
  isMap,
  isScalar,
  isSeq,
  Parser,
  type CST,
  type ParsedNode,
  type YAMLError,
} from "yaml";
import { nestingError, parseError, positionAt } from "../reading.js";
import { compose, composeInLayers, LEVELS_AT_A_TIME } from "./compose.js";
import { PsychLexer } from "./lexer.js";

// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]/;

export interface SyntaxOptions {
  maxNesting: number;
  /** Ruby also ends a line at U+0085, U+2028 and U+2029. */
  hasUnicodeBreaks: boolean;
  /** Whether each node keeps the token that it was made from. */
  keepTokens: boolean;
  /** What is read in place of the text. It has the same length, so errors still point into the text. */
  standIn: string;
}

/**
 * The package parts a key in brackets from the indentation and tag before it, as in a nested `!ruby/range {...}: 1`,
 * and makes an entry of each. This joins them as soon as the bracket has opened.
 */
function rejoinKey(stack: readonly CST.Token[]): void {
  const [map, opened] = stack.slice(-2);
  if (map.type !== "block-map" || opened?.type !== "flow-collection" || map.items.length < 2) return;
  const [before, entry] = map.items.slice(-2);
  if (before.sep || before.explicitKey || entry.sep || entry.start.length > 0) return;
  map.items.pop();
}

/** Stops at deep nesting while the text is still being read, before anything recurses into it. */
function tokenize(source: string, text: string, maxNesting: number): { tokens: CST.Token[]; depth: number } {
  const tokens: CST.Token[] = [];
  let depth = 0;
  const parser = new Parser();
  let documents = 0;
  for (const lexeme of new PsychLexer().lex(source)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === "error") throw parseError(inOurWords(token.message), text, token.offset);
      if (token.type === "document") documents++;
      tokens.push(token);
    }
    // Besides the open collections, the stack holds the document and perhaps a scalar.
    const { stack } = parser;
    if (stack.length > 1 && (lexeme === "{" || lexeme === "[")) rejoinKey(stack);
    depth = Math.max(depth, stack.length);
    if (stack.length > maxNesting + 2) throw nestingError(maxNesting, text, stack[maxNesting + 1].offset);
    if (documents > 0 && stack.length > 1 && stack[0].type === "document") {
      throw parseError("only one YAML document can be read, and a second starts", text, stack[0].offset);
    }
  }
  return { tokens: [...tokens, ...parser.end()], depth };
}

function inOurWords(message: string): string {
  const [line] = message.slice(0, 200).split("\n");
  return line.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
}

/** Ruby takes a comment with no blank before it, and the composer gets it right although it objects. */
function isError({ message }: YAMLError): boolean {
  return !message.startsWith("Comments must be separated");
}

/** The tree of a text's one document, with every scalar still a string. Its offsets are those of the text. */
export function parseSyntax(text: string, options: SyntaxOptions): ParsedNode | null {
  const control = CONTROL_CHARACTER.exec(text);
  if (control) throw parseError("a control character must be escaped, in double quotes", text, control.index);
  // Joining two files leaves one there, which would become an invisible part of a key.
  const strayMark = text.search(/(?<=[\r\n])\ufeff/);
  if (strayMark >= 0) throw parseError("a byte-order mark may stand only at the start", text, strayMark);
  // After a byte-order mark the package misjudges the first line's indentation. A newline keeps the offsets.
  const unmarked = options.standIn.replace(/^\ufeff/, "\n");
  const source = unmarked.replace(
    options.hasUnicodeBreaks ? /\r(?!\n)|[\x85\u2028\u2029]/g : /\r(?!\n)/g,
    "\n",
  );
  const { tokens, depth } = tokenize(source, text, options.maxNesting);
  const { root, errors } =
    depth > LEVELS_AT_A_TIME
      ? composeInLayers(tokens)
      : compose(tokens, options.keepTokens || source !== unmarked);
  const error = errors.find(isError);
  if (!error) return root;
  if (error.code === "RESOURCE_EXHAUSTION") throw nestingError(options.maxNesting, text, error.pos[0]);
  const [offset] = error.pos;
  const lineEnd = text.indexOf("\n", offset);
  const line = text.slice(text.lastIndexOf("\n", offset) + 1, lineEnd < 0 ? undefined : lineEnd);
  const hint = unclosedHint(root, text, offset) ?? hintFor(error, line);
  throw parseError(inOurWords(error.message) + hint, text, offset);
}

export function childrenOf(node: ParsedNode): (ParsedNode | null)[] {
  if (isMap(node)) return node.items.flatMap(({ key, value }) => [key, value]);
  return isSeq(node) ? node.items : [];
}

/** A quote or bracket that is never closed takes in the lines after it, so the error shows far from its cause. */
function unclosedHint(root: ParsedNode | null, text: string, offset: number): string | undefined {
  const lineStart = text.lastIndexOf("\n", offset - 1);
  for (let node = root; node;) {
    const [start, end] = node.range;
    const isOpenBracket =
      isCollection(node) && node.flow && /[[{]/.test(text[start]) && !/[\]}]/.test(text[end - 1]);
    const isLongString =
      isScalar(node) && node.type?.startsWith("QUOTE") && start < lineStart && end > lineStart;
    if (isOpenBracket || isLongString)
      return ` (is the ${text[start]} on line ${positionAt(text, start).line} closed?)`;
    const children = childrenOf(node).filter((child) => child && child.range[0] <= offset);
    node =
      children.findLast((child) => child && child.range[0] < lineStart && child.range[1] > lineStart) ??
      children.at(-1) ??
      null;
  }
  return undefined;
}

function hintFor({ code }: YAMLError, line: string): string {
  if (line.includes("<%")) return " (ERB is not evaluated)";
  return code === "MULTILINE_IMPLICIT_KEY" ? " (this line lacks a colon and a space after its key)" : "";
}
