// Shows a verdict, and under it the two answers, line beside line.
import { element } from "../dom.js";
import type { Cell, Comparison, Row } from "./comparison.js";

/** Called with a line of the pane above that column while the pointer is on its answer, and then with none. */
type OnPoint = (column: number, line?: number) => void;

export class Results {
  readonly element = element("div", { className: "results" });
  private readonly status = element("div", { role: "status" });
  private readonly details = element("div", {});

  constructor(
    private readonly headings: [string, string],
    private readonly onPoint: OnPoint,
  ) {
    this.element.append(this.status, this.details);
  }

  show({ verdict, headline, notes, rows, excerpt }: Comparison, ...after: Node[]): void {
    this.say(verdict, headline, notes);
    const head = element("tr", {}, ...this.headings.map((text) => element("th", { scope: "col" }, text)));
    const body = element("tbody", {}, ...rows.map((row) => this.row(row)));
    this.details.replaceChildren(
      excerpt ? element("pre", { className: "excerpt", tabIndex: 0 }, excerpt) : "",
      rows.length > 0 ? element("table", {}, element("thead", {}, head), body) : "",
      ...after,
    );
  }

  /** Leaves the lines, which the learner may be working from. */
  withdrawVerdict(): void {
    this.say("stale", "This has changed since it ran.", []);
  }

  private say(verdict: Comparison["verdict"] | "stale", headline: string, notes: string[]): void {
    this.element.dataset.verdict = verdict;
    this.status.replaceChildren(
      element("p", { className: "verdict" }, headline),
      ...notes.map((note) => element("p", { className: "note" }, note)),
    );
  }

  private row({ cells, differs }: Row): HTMLElement {
    return element(
      "tr",
      { className: differs ? "differs" : "" },
      ...cells.map((cell, i) => this.cell(cell, i)),
    );
  }

  private cell(cell: Cell | undefined, column: number): HTMLElement {
    if (!cell) return element("td", {});
    const { kind, text, line, remark } = cell;
    return element(
      "td",
      {
        className: kind,
        onpointerenter: () => this.onPoint(column, line),
        onpointerleave: () => this.onPoint(column),
      },
      line ? element("span", { className: "source" }, `line ${line}`) : "",
      element("samp", {}, text.replace(/\n$/, "")),
      remark ? element("span", { className: "remark" }, remark) : "",
    );
  }
}
