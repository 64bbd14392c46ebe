import { ask } from "../checker/checker.js";
import type { Draft } from "../course/progress.js";
import { button, element } from "../dom.js";
import { reasonOf } from "../download.js";
import { LinkPanel } from "../links/link-panel.js";
import { runners } from "../running/languages.js";
import { comparePrediction } from "./compare-prediction.js";
import { comparePrograms, whileRunning, type Run } from "./compare-programs.js";
import type { Comparison } from "./comparison.js";
import { Editor } from "./editor.js";
import { Results } from "./results.js";

interface Setup {
  /** A string cannot be edited. */
  ruby: Draft | string;
  other: { language: "typescript" | "prediction"; draft: Draft };
  /** Makes it a task. What it gives is shown under the answers. */
  onSolved?: () => Node;
}

/** Two panes, their buttons and their answers. */
export class Workbench {
  readonly element: HTMLElement;
  private readonly ruby: Editor;
  private readonly other: Editor;
  private readonly results: Results;
  private readonly links = new LinkPanel(() => ({ ruby: this.ruby.code, typescript: this.other.code }));
  private readonly undoButton = button("Undo reset", () => this.undoReset());
  private beforeReset: [Editor, string][] = [];
  /** The run that the answers on show belong to, if any. */
  private latestRun?: AbortController;

  constructor(private readonly setup: Setup) {
    const { language, draft } = setup.other;
    const isCode = language === "typescript";
    this.ruby = new Editor("ruby", setup.ruby, () => this.onEdit());
    this.other = new Editor(language, draft, () => this.onEdit());
    this.results = new Results(
      ["Ruby prints", isCode ? "TypeScript prints" : "You predict"],
      (column, line) => [this.ruby, this.other][column].mark("source-line", line),
    );

    const run = button(setup.onSolved ? "Check" : "Run", () => void this.run(), "run");
    run.ariaKeyShortcuts = "Control+Enter Meta+Enter";
    run.append(element("kbd", { ariaHidden: "true" }, "Ctrl+Enter"));
    this.undoButton.hidden = true;
    const reset = button("Reset", () => this.reset());
    this.element = element(
      "div",
      {},
      element("div", { className: "panes" }, this.ruby.element, this.other.element),
      element("div", { className: "toolbar" }, run, reset, this.undoButton, isCode ? this.links.button : ""),
      this.links.element,
      this.results.element,
    );
  }

  /** Only the button and its keys may call this, since the panes may hold code from a link. */
  async run(): Promise<void> {
    this.latestRun?.abort();
    const { signal } = (this.latestRun = new AbortController());
    this.results.show(whileRunning({}));
    this.results.element.scrollIntoView({ block: "nearest" });
    const comparison = await (this.setup.other.language === "prediction"
      ? this.checkPrediction(signal)
      : this.runBoth(signal));
    if (signal.aborted) return;
    const { onSolved } = this.setup;
    this.results.show(comparison, ...(onSolved && comparison.verdict === "agree" ? [onSolved()] : []));
    // The learner may have scrolled away to read on while Ruby loaded.
    const { top, bottom } = this.results.element.getBoundingClientRect();
    if (top < innerHeight && bottom > 0) this.results.element.scrollIntoView({ block: "nearest" });
  }

  focus(): void {
    this.ruby.focus();
  }

  close(): void {
    this.latestRun?.abort();
    this.ruby.close();
    this.other.close();
  }

  private async checkPrediction(signal: AbortSignal): Promise<Comparison> {
    return comparePrediction(await runners.ruby.run(this.ruby.code, signal), this.other.code);
  }

  private async runBoth(signal: AbortSignal): Promise<Comparison> {
    const run: Run = {};
    const runPane = async (language: keyof typeof runners, editor: Editor): Promise<void> => {
      editor.mark("error-line", undefined);
      if (editor.code.trim() === "") return;
      const answer = await runners[language].run(editor.code, signal);
      if (signal.aborted) return;
      run[language] = answer;
      if (answer.ending.type === "raised") editor.mark("error-line", answer.ending.line);
      this.results.show(whileRunning(run));
    };
    const checked = this.other.code.trim() === "" ? [] : ask("problems", this.other.code).catch(reasonOf);
    const [problems] = await Promise.all([
      checked,
      runPane("ruby", this.ruby),
      runPane("typescript", this.other),
    ]);
    return comparePrograms({ ...run, problems });
  }

  private onEdit(): void {
    this.links.withdraw();
    this.undoButton.hidden = true;
    if (!this.latestRun || this.latestRun.signal.aborted) return;
    this.latestRun.abort();
    this.results.withdrawVerdict();
  }

  private reset(): void {
    const edited = [this.ruby, this.other].filter(({ code, original }) => code !== original);
    // A second press must not lose what the first one put aside.
    if (edited.length === 0) return;
    this.beforeReset = edited.map((editor) => [editor, editor.code]);
    for (const editor of edited) editor.replace(editor.original);
    this.undoButton.hidden = false;
  }

  private undoReset(): void {
    for (const [editor, code] of this.beforeReset) editor.replace(code);
    this.beforeReset.at(-1)?.[0].focus();
  }
}
