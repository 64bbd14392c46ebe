// Shows one lesson, or what a link holds.
import { byId, element, prose } from "../dom.js";
import { Workbench } from "../workbench/workbench.js";
import type { Lesson, Programs } from "./lesson.js";
import { draftOf } from "./progress.js";
import { taskView } from "./task-view.js";

let workbenches: Workbench[] = [];
/** The one that the learner touched last. */
let active: Workbench | undefined;

export function activeWorkbench(): Workbench | undefined {
  return active;
}

function exampleView(id: string, { ruby, typescript }: Programs): [HTMLElement, Workbench] {
  const workbench = new Workbench({
    ruby: draftOf(id, "example.ruby", ruby),
    other: { language: "typescript", draft: draftOf(id, "example.typescript", typescript) },
  });
  return [element("section", { id: "example", ariaLabel: "Example" }, workbench.element), workbench];
}

function wayOn(index: number): Node | string {
  if (index < 0) return "";
  const next = LESSONS.at(index + 1);
  return next
    ? element("a", { href: `#${next.id}` }, `Next: ${next.title} →`)
    : element("a", { href: "manual/docs/porting.html" }, "That was the last lesson. Go on in the manual →");
}

export function showLesson({ id, title, explanation, example, task }: Lesson): void {
  const index = LESSONS.findIndex((lesson) => lesson.id === id);
  document.title = `${title} · ruby-hash playground`;
  byId("place").textContent = index < 0 ? "" : `${LESSONS[index].chapter} · Lesson ${index + 1}`;
  byId("title").textContent = title;
  byId("next").replaceChildren(wayOn(index));

  for (const workbench of workbenches) workbench.close();
  const views = [
    ...(example ? [exampleView(id, example)] : []),
    ...(task ? [taskView(id, task, () => wayOn(index))] : []),
  ];
  for (const [section, workbench] of views) {
    for (const type of ["focusin", "pointerdown"]) section.addEventListener(type, () => (active = workbench));
  }
  workbenches = views.map(([, workbench]) => workbench);
  [active] = workbenches;
  byId("lesson").replaceChildren(prose(explanation), ...views.map(([section]) => section));
}
