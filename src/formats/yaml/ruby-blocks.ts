// Finds where Ruby's blocks open and close, from the words of the code alone.

/** A string, a comment, a word with what makes it a name (`.end`, `:if`, `do:`), or another character. */
const TOKEN = /"(?:[^"\\]|\\[^])*"?|'(?:[^'\\]|\\[^])*'?|#.*|[.:@$]?\w+[?!:]?|\\\r?\n|\n|\S/g;
const OPENS = /^(?:\{|do|begin|case|for|def|class|module)$/;
/** After a value these are modifiers, as in `x = 1 if y`. */
const OPENS_AT_START = /^(?:if|unless|while|until)$/;
const BEFORE_EXPRESSION = /^(?:[-\n;=(,[{|&!?:+*<>]|\w+:|then|else|do|begin|and|or|not)$/;
const TAKES_CONDITION = /^(?:if|while|for)$/;
const LOOP = /^(?:while|until|for)$/;

/** For an ERB tag, 1 for each block that it opens and -1 for each that it closes, in their order. */
export function rubyBlockSteps(tag: string): number[] {
  if (tag.startsWith("<%#")) return [];
  const steps: number[] = [];
  let previous = "\n";
  let isLoopHead = false;
  /** For each open parenthesis, whether it follows a word such as `if`. */
  const parentheses: boolean[] = [];
  let endsCondition = false;
  for (const [token] of tag.replace(/^<%[-=]*|-?%>$/g, "").matchAll(TOKEN)) {
    if (token === "(") parentheses.push(TAKES_CONDITION.test(previous));
    else if (token === ")") endsCondition = parentheses.pop() ?? false;
    // EJS has the same tags, and there the brace of `if (x) {` opens no second block.
    else if (token === "{" && previous === ")" && endsCondition) isLoopHead = false;
    else if (token === "end" || token === "}") steps.push(-1);
    // The `do` of `while x do` opens no second block.
    else if (token === "\n" || token === ";" || (token === "do" && isLoopHead)) isLoopHead = false;
    else if (OPENS.test(token) || (OPENS_AT_START.test(token) && BEFORE_EXPRESSION.test(previous))) {
      steps.push(1);
      isLoopHead ||= LOOP.test(token);
    }
    previous = token;
  }
  return steps;
}
