import type { TemplateLine } from "../../formats/yaml/templates.js";

/** Finds a file's lines of template code by their offsets. */
export class TemplateLines {
  constructor(readonly all: readonly TemplateLine[]) {}

  /** How many blocks, such as `if`, are open at an offset. */
  depthAt(offset: number): number {
    return this.all[this.countBefore(offset) - 1]?.depth ?? 0;
  }

  hasAnyBetween(start: number, end: number): boolean {
    return this.countBefore(end) > this.countBefore(start);
  }

  startingAt(offset: number): TemplateLine | undefined {
    const line = this.all[this.countBefore(offset)];
    return line?.start === offset ? line : undefined;
  }

  private countBefore(offset: number): number {
    let [low, high] = [0, this.all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.all[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
