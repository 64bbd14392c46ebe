// The only code that reads a user's source text. Released programs depend on both of its checks:
//
// - `hasPrivateMembers`: `union` and its kin work on a set whose `add` reads a `#private` field, and give a plain set.
//   A replica has no such field, so its `add` would throw.
// - `hasCatchClause`: `first` and its kin work through an `each` that catches its block's errors, to log or wrap
//   them. They leave any other `each` by throwing, which such a one would take for an error.

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/;
/** A slash starts a regexp where an operand is due. */
const REGEXP = /\/(?<=(?:[=(,:[!&|?{;>]|\breturn)\s*\/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//;
const NOT_CODE = new RegExp([COMMENT, STRING, REGEXP].map(({ source }) => source).join("|"), "g");

function codeOf(code: unknown): string {
  return typeof code === "function" ? Function.prototype.toString.call(code).replace(NOT_CODE, " ") : "";
}

/** A clause follows the brace that ends `try`, and a call of a promise's `catch` follows a dot. */
export function hasCatchClause(method: unknown): boolean {
  return /\}\s*catch\s*[({]/.test(codeOf(method));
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
