import type { Programs } from "../course/lesson.js";
import { button, element } from "../dom.js";
import { reasonOf } from "../download.js";
import { toFragment, type Exercise } from "./exercise-link.js";
import { taskForm } from "./task-form.js";

/** Makes a link to the code in two panes, and shows it or says why it could not. */
export class LinkPanel {
  readonly button: HTMLElement;
  readonly element = element("div", { className: "link-panel", hidden: true });
  private readonly note = element("span", {});
  private readonly field = element("input", { readOnly: true });
  private readonly link = element("label", { className: "link" }, this.note, this.field);
  private readonly problem = element("p", { className: "problem", role: "alert" });
  private readonly form: HTMLDetailsElement;

  constructor(programs: () => Programs) {
    this.button = button("Copy link", () => void this.offer(programs()));
    this.form = taskForm((taskFor) => void this.offer(taskFor(programs())));
    this.form.addEventListener("input", () => this.withdraw());
    // The link on show has no task, and would be taken for the form's.
    this.form.addEventListener("toggle", () => this.form.open && this.withdraw());
    this.element.append(this.form, this.problem, this.link);
  }

  /** For when the link no longer matches what it was made from. A task that is being written stays. */
  withdraw(): void {
    this.problem.textContent = "";
    this.link.hidden = true;
    this.element.hidden = !this.form.open;
  }

  private async offer(exercise: Exercise): Promise<void> {
    this.withdraw();
    this.element.hidden = false;
    try {
      this.field.value = new URL(await toFragment(exercise), location.href).href;
    } catch (error) {
      this.problem.textContent = reasonOf(error);
      this.problem.scrollIntoView({ block: "nearest" });
      return;
    }
    this.note.textContent = (await copied(this.field.value)) ? "Link copied" : "Copy this link";
    this.link.hidden = false;
    this.field.focus();
    this.field.select();
  }
}

/** A page has no clipboard over plain HTTP, and the reader may refuse it one. */
async function copied(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
