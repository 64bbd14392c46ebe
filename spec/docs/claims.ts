import ts from "typescript";
import { MARKER } from "./extract";

/** What a comment says about the statement before it. */
export interface Claim {
  /** Counted from 0, within the example. */
  line: number;
  kind: "value" | "printed" | "throws";
  answer: string;
  /** Where the expression stands in the code. */
  start: number;
  end: number;
}

/** An answer, on the statement's last line or the next, and the lines aligned under it that continue it. */
const ANSWER = /^ *(?:\n *)?\/\/ (=>|throws) (.*)((?:\n *\/\/(?: {4}.*)?$)*)/m;

const PRINTERS = ["console.log", "p", "pp"];

export function parse(code: string): ts.SourceFile {
  return ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
}

export function descendants(node: ts.Node): ts.Node[] {
  const found = [node];
  for (const parent of found) parent.forEachChild((child) => void found.push(child));
  return found;
}

/** The claims of a TypeScript example, and the lines of the markers that belong to no statement. */
export function claimsIn(code: string): { claims: Claim[]; strays: number[] } {
  const source = parse(code);
  const nodes = descendants(source);
  const lineAt = (position) => source.getLineAndCharacterOfPosition(position).line;
  const claims = [];
  const taken = [];
  for (const { expression, end } of nodes.filter(ts.isExpressionStatement)) {
    const match = ANSWER.exec(code.slice(end));
    if (match?.index !== 0) continue;
    const prints = ts.isCallExpression(expression) && PRINTERS.includes(expression.expression.getText());
    const kind = match[1] === "throws" ? "throws" : prints ? "printed" : "value";
    const more = match[3].split(/\n *\/\/(?: {4})?/).slice(1);
    const answer =
      kind === "printed"
        ? [match[2], ...more].join("\n")
        : [match[2], ...more].map((s) => s.trim()).join(" ");
    claims.push({ line: lineAt(end), kind, answer, start: expression.getStart(), end: expression.end });
    taken.push([end, end + match[0].length]);
  }
  for (const node of nodes) {
    if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node))
      taken.push([node.getStart(), node.end]);
  }
  const strays = [...code.matchAll(new RegExp(MARKER, "g"))]
    .filter(({ index }) => !taken.some(([from, to]) => index >= from && index < to))
    .map(({ index }) => lineAt(index));
  return { claims: claims.sort((a, b) => a.start - b.start), strays };
}
