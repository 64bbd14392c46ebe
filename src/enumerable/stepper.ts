import { StopIteration } from "../errors.js";

/** The position of an enumerator's `next` and `peek`. */
export class Stepper<E> {
  private cursor: Iterator<E> | undefined;
  private ahead: IteratorResult<E> | undefined;

  constructor(private readonly source: { cursor(): Iterator<E> }) {}

  peek(): E {
    this.ahead ??= this.pull();
    if (this.ahead.done) throw new StopIteration("iteration reached an end");
    return this.ahead.value;
  }

  next(): E {
    const element = this.peek();
    this.ahead = undefined;
    return element;
  }

  rewind(): void {
    this.cursor?.return?.();
    this.cursor = this.ahead = undefined;
  }

  private pull(): IteratorResult<E> {
    const cursor = this.cursor ?? this.source.cursor();
    // If the step throws, the next one starts over, as in Ruby.
    this.cursor = undefined;
    const result = cursor.next();
    this.cursor = cursor;
    return result;
  }
}
