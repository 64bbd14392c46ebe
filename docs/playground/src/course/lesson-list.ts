// The list of chapters and lessons, and the menu that stands in for it on a narrow screen.
import { byId, element } from "../dom.js";
import { isDone, onProgressChange } from "./progress.js";

const picker = byId<HTMLSelectElement>("picker");
const entries = LESSONS.map((lesson, i) => {
  const tick = element("span", { className: "tick", role: "img", ariaLabel: "done" }, "✓");
  const number = element("span", { className: "number", ariaHidden: "true" }, `${i + 1}`);
  const link = element("a", { href: `#${lesson.id}` }, number, lesson.title, tick);
  return { ...lesson, label: `${i + 1}. ${lesson.title}`, tick, link, option: new Option("", lesson.id) };
});

function showProgress(): void {
  for (const { id, label, tick, option } of entries) {
    tick.hidden = !isDone(id);
    option.text = isDone(id) ? `${label} ✓` : label;
  }
  byId("done").textContent = `${entries.filter(({ id }) => isDone(id)).length} of ${entries.length} done`;
}

export function showLessonList(): void {
  for (const chapter of new Set(entries.map((entry) => entry.chapter))) {
    const members = entries.filter((entry) => entry.chapter === chapter);
    const list = element("ol", { ariaLabel: chapter }, ...members.map(({ link }) => element("li", {}, link)));
    byId("lessons").append(element("p", { className: "chapter" }, chapter), list);
    picker.append(element("optgroup", { label: chapter }, ...members.map(({ option }) => option)));
  }
  picker.append(element("option", { value: "", hidden: true, disabled: true }, "From a link"));
  picker.addEventListener("change", () => (location.hash = picker.value));
  onProgressChange(showProgress);
  showProgress();
}

export function markCurrent(id: string): void {
  for (const entry of entries) entry.link.ariaCurrent = entry.id === id ? "page" : null;
  const current = entries.find((entry) => entry.id === id);
  picker.value = current?.id ?? "";
  // Not scrollIntoView, which would also move the place where Tab starts, past the skip link.
  const list = byId("lessons");
  const offset = (current?.link.offsetTop ?? list.scrollTop) - list.scrollTop;
  if (offset < 0 || offset > list.clientHeight - 40) list.scrollTop += offset - list.clientHeight / 2;
}
