// A task: what to do, a workbench to do it on, and help on request.
import { element, prose } from "../dom.js";
import { highlighted } from "../workbench/syntax.js";
import { Workbench } from "../workbench/workbench.js";
import type { Task } from "./lesson.js";
import { draftOf, isDone, markDone } from "./progress.js";

const HEADINGS: Record<Task["kind"], string> = {
  port: "Your turn: port these lines",
  mend: "Your turn: mend the bug",
  predict: "Your turn: predict the output",
};

function onRequest(label: string, ...content: (Node | string)[]): HTMLElement {
  return element("details", {}, element("summary", {}, label), ...content);
}

/** `onward` is the way on, which is offered once the task is done. */
export function taskView(id: string, task: Task, onward: () => Node | string): [HTMLElement, Workbench] {
  const { kind, instructions, hint, solution, why = "" } = task;
  const language = kind === "predict" ? "prediction" : "typescript";
  const badge = element("span", { className: "badge", hidden: !isDone(id) }, "✓ Done");
  const workbench = new Workbench({
    ruby: task.ruby,
    other: { language, draft: draftOf(id, `task.${language}`, kind === "predict" ? "" : task.typescript) },
    onSolved: () => {
      markDone(id);
      badge.hidden = false;
      return element("div", { className: "solved" }, why && prose(why), onward());
    },
  });
  const code = element(
    "pre",
    { className: "solution" },
    ...(kind === "predict" ? [solution] : highlighted(solution)),
  );
  const section = element(
    "section",
    { id: "task", ariaLabel: "Task" },
    element("h3", {}, HEADINGS[kind], badge),
    prose(instructions),
    workbench.element,
    hint && onRequest("Show a hint", prose(hint)),
    solution && onRequest("Show the solution", code, why && prose(why)),
  );
  return [section, workbench];
}
