import { Lexer } from "yaml";
import { matchAt } from "../reading.js";

/** One step of the lexer: it yields lexemes, and returns the name of the next step. */
type Step = Generator<string, string | null>;

/**
 * What we use of the package's lexer. Most of it is private there, and even a patch release may change it, so
 * package.json names the exact version.
 */
interface LexerInternals {
  readonly buffer: string;
  readonly pos: number;
  readonly flowLevel: number;
  /** The indentation that a line needs to continue the current value. */
  indentNext: number;
  lex(source: string): Generator<string, void>;
  pushIndicators(): Generator<string, number>;
  parseLineStart(): Step;
  parseFlowCollection(): Step;
  parseQuotedScalar(): Step;
}

const PackageLexer = Lexer as unknown as new () => LexerInternals;
const LONE_DASH = /-[,\]}]/y;
const NO_CONTENT = /[ \t]*[#\r\n]/y;

/** The package's lexer, changed where it splits a text in another way than Ruby does. */
export class PsychLexer extends PackageLexer {
  /** In `[-, +]` the dash is text. */
  override *pushIndicators(): Generator<string, number> {
    let length = 0;
    for (const indicator of super.pushIndicators()) {
      if (this.flowLevel > 0 && matchAt(LONE_DASH, this.buffer, this.pos)) break;
      yield indicator;
      length += indicator.length;
    }
    return length;
  }

  /** The indentation of a comment or an empty line means nothing. */
  override parseLineStart(): Step {
    const step = super.parseLineStart();
    return matchAt(NO_CONTENT, this.buffer, this.pos) ? this.atAnyIndent(step) : step;
  }

  /** Only the closing bracket ends a collection, however its lines are indented. */
  override parseFlowCollection(): Step {
    return this.atAnyIndent(super.parseFlowCollection());
  }

  override parseQuotedScalar(): Step {
    return this.atAnyIndent(super.parseQuotedScalar());
  }

  private *atAnyIndent(step: Step): Step {
    const { indentNext } = this;
    this.indentNext = 0;
    const next = yield* step;
    this.indentNext = indentNext;
    return next;
  }
}
