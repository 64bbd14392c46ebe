// What JavaScript tells about a class or a method only through its source text.

export function textOf(code: unknown): string {
  return typeof code === "function" ? Function.prototype.toString.call(code) : "";
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/;
/** A slash starts a regexp where an operand is due. */
const REGEXP = /\/(?<=(?:[=(,:[!&|?{;>]|\breturn)\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//;
const NOT_CODE = new RegExp([COMMENT, STRING, REGEXP].map(({ source }) => source).join("|"), "g");

function codeOf(code: unknown): string {
  return textOf(code).replace(NOT_CODE, " ");
}

/** Whether a method passes its work on to the one that it overrides. */
export function callsSuper(method: unknown, name: string): boolean {
  return new RegExp(`\\b(?:super|prototype)(?:\\[|\\.${name}\\b)`).test(codeOf(method));
}

export function catchesErrors(method: unknown): boolean {
  return /\bcatch\s*[({]/.test(codeOf(method));
}

/** The declaration of `#name`, which unlike a use has no dot before it. Those of the class itself are `static`. */
const PRIVATE_MEMBER =
  /#(?<=[\w\s{};*]#)(?<!\bstatic\s*(?:get|set|async|accessor)?\s*\*?\s*#)[^\s=;(}]+\s*[=;(}\n]/;
/** State in a `WeakMap`, and what TypeScript, esbuild, Babel and SWC write in place of `#name` for an older target. */
const COMPILED_PRIVATE_MEMBER = /\.set\(this,|_instances\.add\(this\)|\b_\w*private\w*\(this,/i;

const verdicts = new WeakMap<object, boolean>();

/** Whether instances of a class have `#private` members, which only a constructor can give to an object. */
export function hasPrivateMembers(type: object): boolean {
  let verdict = verdicts.get(type);
  if (verdict === undefined) {
    const code = codeOf(type);
    const parent: object | null = Object.getPrototypeOf(type);
    const isInherited = parent !== null && hasPrivateMembers(parent);
    verdict = isInherited || PRIVATE_MEMBER.test(code) || COMPILED_PRIVATE_MEMBER.test(code);
    verdicts.set(type, verdict);
  }
  return verdict;
}
