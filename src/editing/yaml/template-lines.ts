import { isScalar, type ParsedNode } from "yaml";
import { childrenOf } from "../../formats/yaml/syntax.js";
import type { TemplateLine } from "../../formats/yaml/templates.js";

/** How many of the items, which are in order, start before an offset. */
export function countBefore(items: readonly { start: number }[], offset: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Finds a file's lines of template code by their offsets. */
export class TemplateLines {
  constructor(readonly all: readonly TemplateLine[]) {}

  /** Without the lines that have turned out to lie inside a string. */
  outsideScalars(root: ParsedNode | null): TemplateLines {
    const inside = new Set<TemplateLine>();
    const visit = (node: ParsedNode | null): void => {
      if (!node) return;
      if (!isScalar(node)) return childrenOf(node).forEach(visit);
      for (let i = countBefore(this.all, node.range[0]); this.all[i]?.start < node.range[1]; i++)
        inside.add(this.all[i]);
    };
    if (this.all.length > 0) visit(root);
    return new TemplateLines(this.all.filter((line) => !inside.has(line)));
  }

  /** How many blocks, such as `if`, are open at an offset. */
  depthAt(offset: number): number {
    return this.all[countBefore(this.all, offset) - 1]?.depth ?? 0;
  }

  between(start: number, end: number): readonly TemplateLine[] {
    return this.all.slice(countBefore(this.all, start), countBefore(this.all, end));
  }

  hasAnyBetween(start: number, end: number): boolean {
    return countBefore(this.all, end) > countBefore(this.all, start);
  }

  startingAt(offset: number): TemplateLine | undefined {
    const line = this.all[countBefore(this.all, offset)];
    return line?.start === offset ? line : undefined;
  }
}
