import { NestingError } from "../../errors.js";

export const MAX_NESTING = 1000;

export function checkDepth(depth: number): void {
  if (depth > MAX_NESTING) throw new NestingError(`nesting is deeper than ${MAX_NESTING} levels`);
}

interface Step {
  readonly container: unknown;
  readonly partner: unknown;
  readonly depth: number;
  readonly outer: Step | undefined;
}

/**
 * The containers that a walk is inside, each with its partner where two values are walked together.
 *
 * A trail that outlives an error must be stepped back in `finally` by assigning the earlier `innermost`.
 * A call such as `leave()` would not do there, since after a stack overflow it can overflow too.
 */
export class Trail {
  innermost: Step | undefined = undefined;

  get depth(): number {
    return this.innermost?.depth ?? 0;
  }

  /** Steps in and answers true, or answers false if the walk is already inside: it has met a cycle. */
  enter(container: unknown, partner?: unknown): boolean {
    for (let step = this.innermost; step !== undefined; step = step.outer) {
      if (step.container === container && step.partner === partner) return false;
    }
    const depth = this.depth + 1;
    checkDepth(depth);
    this.innermost = { container, partner, depth, outer: this.innermost };
    return true;
  }

  /** Steps in, for a walk that could never finish a cycle. */
  descend(container: unknown, partner?: unknown): void {
    if (!this.enter(container, partner)) throw cycleError();
  }

  leave(): void {
    this.innermost = this.innermost?.outer;
  }
}

export function cycleError(): NestingError {
  return new NestingError("the structure contains itself");
}
