import { nameErrors } from "../errors.js";

/** Text is not valid JSON, YAML or a Ruby literal. Has the `line` and `column`, counted from 1. */
export class ParseError extends Error {
  static {
    nameErrors(this.prototype, "ParseError");
  }

  readonly line: number;
  readonly column: number;

  constructor(message: string, position: { line: number; column: number }) {
    super(message);
    this.line = position.line;
    this.column = position.column;
  }
}
