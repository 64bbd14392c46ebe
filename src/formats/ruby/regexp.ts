const LITERAL = /^\/([^]*)\/([mixn]*)$/;
/** An escape, a whole character class, a group's opening, a count, or one character. */
const TOKEN =
  /\\(?:[pP]\{[^{}]*\}|u\{[^{}]*\}|[^])|\[\^?(?:\\[^]|[^[\]\\])+\]|\(\?#[^()]*\)|\(\?<?[^]|\{\d*,?\d*\}|[^]/gu;
const IN_CLASS = /\\(?:[pP]\{[^{}]*\}|u\{[^{}]*\}|[^])|&&|[^]/gu;
const QUANTIFIER = /^(?:[*+?]|\{(?:\d+,?\d*|,\d+)\})$/;
/** The escapes that mean the same in both languages, and the groups that do. */
const SHARED = /^\\(?:[bBdDsSwWfnrtvcxuk\d]|[pPu]\{.*\})$|^\(\?(?:[:=!]|<.)$/;
const SYNTAX_CHARACTER = /[$()*+./?[\\\]^{|}]/;
const CONTROL_ESCAPES: Partial<Record<string, string>> = { "\\a": "\\x07", "\\e": "\\x1b" };

/** `undefined` for an escape that JavaScript lacks. */
function translateEscape(escape: string): string | undefined {
  if (SHARED.test(escape)) return escape;
  if (/^\\[a-z]/i.test(escape)) return CONTROL_ESCAPES[escape];
  // With the flag u, JavaScript refuses a backslash that is not needed.
  return SYNTAX_CHARACTER.test(escape[1]) ? escape : escape.slice(1);
}

function translateClass(members: string): string | undefined {
  const parts = (members.match(IN_CLASS) ?? []).map((token) => {
    if (token === "&&") return undefined;
    if (token === "\\h") return "\\da-fA-F";
    return token[0] !== "\\" || token === "\\-" ? token : translateEscape(token);
  });
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** Drops comments, and with the flag x blanks too. */
function tokensOf(pattern: string, isExtended: boolean): string[] {
  const tokens: string[] = [];
  const scanner = new RegExp(TOKEN);
  for (let token; (token = scanner.exec(pattern)?.[0]);) {
    if (isExtended && token === "#")
      scanner.lastIndex = pattern.indexOf("\n", scanner.lastIndex) + 1 || pattern.length;
    else if (!token.startsWith("(?#") && !(isExtended && /^[ \t-\r]$/.test(token))) tokens.push(token);
  }
  return tokens;
}

function translate(token: string, previous: string, hasLineAnchors: boolean): string | undefined {
  if (token === "\\A") return hasLineAnchors ? "(?<![^])" : "^";
  if (token === "\\z") return hasLineAnchors ? "(?![^])" : "$";
  if (token === "\\Z") return hasLineAnchors ? "(?=\\n?(?![^]))" : "(?=\\n?$)";
  if (token === "\\h" || token === "\\H") return `[${token === "\\H" ? "^" : ""}\\da-fA-F]`;
  if (token[0] === "\\") return translateEscape(token);
  // A bracket that stands alone opens a class with another inside, such as [[:alpha:]].
  if (token[0] === "[") return token === "[" ? undefined : translateClass(token);
  if (token.startsWith("(?")) return SHARED.test(token) ? token : undefined;
  // In Ruby a{2}? is an optional a{2}, and not a lazy one.
  if (token === "?" && /^\{\d+\}$/.test(previous)) return undefined;
  return QUANTIFIER.test(token) ? token.replace("{,", "{0,") : token.replace(/[{}\]]/g, "\\$&");
}

/** The RegExp for a Ruby literal such as `/\Aa+/i`, or `undefined` if JavaScript cannot express it. */
export function regexpFrom(literal: string): RegExp | undefined {
  const [, pattern, options] = LITERAL.exec(literal) ?? [];
  if (pattern === undefined) return undefined;
  const tokens = tokensOf(pattern, options.includes("x"));
  // Ruby's ^ and $ always match at each line, and its flag m is JavaScript's s.
  const hasLineAnchors = tokens.includes("^") || tokens.includes("$");
  const parts = tokens.map((token, i) => translate(token, tokens[i - 1] ?? "", hasLineAnchors));
  if (parts.includes(undefined)) return undefined;
  const source = parts.join("");
  const flags = {
    i: options.includes("i"),
    m: hasLineAnchors,
    s: options.includes("m"),
    u: /\\[pPu]\{|[\u{10000}-\u{10ffff}]/u.test(source),
  };
  try {
    return new RegExp(
      source,
      Object.entries(flags)
        .map(([flag, isOn]) => (isOn ? flag : ""))
        .join(""),
    );
  } catch {
    return undefined;
  }
}
