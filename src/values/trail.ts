import { NestingError } from "../errors.js";

export const MAX_NESTING = 1000;

export function checkDepth(depth: number): void {
  if (depth > MAX_NESTING) throw new NestingError(`nesting is deeper than ${MAX_NESTING} levels`);
}

/** The containers that a walk is inside, each with its partner where two values are walked together. */
export class Trail {
  private readonly steps: unknown[] = [];

  get depth(): number {
    return this.steps.length / 2;
  }

  /** Steps in and answers true, or answers false if the walk is already inside: it has met a cycle. */
  enter(container: unknown, partner?: unknown): boolean {
    const { steps } = this;
    for (let i = 0; i < steps.length; i += 2) {
      if (steps[i] === container && steps[i + 1] === partner) return false;
    }
    checkDepth(steps.length / 2 + 1);
    steps.push(container, partner);
    return true;
  }

  /** Steps in, for a walk that could never finish a cycle. */
  descend(container: unknown, partner?: unknown): void {
    if (!this.enter(container, partner)) throw cycleError();
  }

  leave(): void {
    this.steps.pop();
    this.steps.pop();
  }
}

export function cycleError(): NestingError {
  return new NestingError("the structure contains itself");
}
