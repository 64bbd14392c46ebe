// Where a teacher adds a task to the code in the panes.
import { TASK_KINDS, type Programs, type Task } from "../course/lesson.js";
import { element } from "../dom.js";

const KINDS: Record<Task["kind"], string> = {
  port: "Port the Ruby, starting from this TypeScript",
  mend: "Mend this TypeScript, so that it prints what the Ruby does",
  predict: "Predict what the Ruby prints",
};

/** `onSubmit` gets a function that makes the task from the code. */
export function taskForm(onSubmit: (taskFor: (programs: Programs) => Task) => void): HTMLDetailsElement {
  const kinds = element("select", {}, ...TASK_KINDS.map((kind) => new Option(KINDS[kind], kind)));
  const instructions = element("textarea", { rows: 2, required: true });
  const hint = element("textarea", { rows: 2 });
  const solution = element("textarea", { rows: 4, spellcheck: false });

  const taskFor = ({ ruby, typescript }: Programs): Task => {
    const kind = TASK_KINDS[kinds.selectedIndex];
    const words = { instructions: instructions.value, hint: hint.value, solution: solution.value };
    return { kind, ...words, ruby, typescript: kind === "predict" ? "" : typescript };
  };
  const form = element(
    "form",
    {},
    element("label", {}, "Kind of task", kinds),
    element("label", {}, "Instructions", instructions),
    element("label", {}, "Hint, if any", hint),
    element("label", {}, "Solution, if any", solution),
    element("button", {}, "Copy the task's link"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    onSubmit(taskFor);
  });
  return element("details", {}, element("summary", {}, "Add a task to the link"), form);
}
