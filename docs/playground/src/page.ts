// Starts the page, and opens what its address names.
import type { Lesson } from "./course/lesson.js";
import { markCurrent, showLessonList } from "./course/lesson-list.js";
import { activeWorkbench, showLesson } from "./course/lesson-view.js";
import { hasUnsavedWork, isDone, onProgressChange } from "./course/progress.js";
import { byId } from "./dom.js";
import { reasonOf } from "./download.js";
import { carriesExercise, fromFragment } from "./links/exercise-link.js";

let shown: Lesson | undefined;

function open(lesson: Lesson): void {
  shown = lesson;
  byId("problem").textContent = "";
  showLesson(lesson);
  markCurrent(lesson.id);
}

function firstLessonToDo(): Lesson {
  return LESSONS.find(({ id }) => !isDone(id)) ?? LESSONS[0];
}

/** Fails with a message for the reader. */
async function lessonAt(fragment: string): Promise<Lesson> {
  const id = fragment.slice(1);
  if (carriesExercise(fragment)) {
    const exercise = await fromFragment(fragment);
    const [content, verb] =
      "kind" in exercise ? [{ task: exercise }, "Check"] : [{ example: exercise }, "Run"];
    const explanation = `Whoever made the link wrote what follows. Read it first: nothing runs until you press ${verb}.`;
    return { id, title: "Exercise from a link", explanation, ...content };
  }
  const lesson = id === "" ? firstLessonToDo() : LESSONS.find((lesson) => lesson.id === id);
  if (!lesson) throw new Error("There is no lesson at this address. Choose one from the list.");
  return lesson;
}

/** An address that cannot be read leaves the panes as they are. */
async function followAddress(): Promise<void> {
  const fragment = location.hash;
  const lesson = await lessonAt(fragment).catch(reasonOf);
  // The address may move on while a link is unpacked.
  if (location.hash !== fragment) return;
  if (typeof lesson === "string") {
    if (!shown) open(firstLessonToDo());
    byId("problem").textContent = `${lesson} Your code is unchanged.`;
    return;
  }
  open(lesson);
  // So that a reload stays on this lesson, even once it is done.
  if (fragment === "") history.replaceState(null, "", `#${lesson.id}`);
}

byId("skip").addEventListener("click", (event) => {
  // The fragment names the lesson, so this link must not replace it.
  event.preventDefault();
  activeWorkbench()?.focus();
});
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  // On a link, these keys open a new tab.
  if (event.target instanceof HTMLAnchorElement) return;
  event.preventDefault();
  // Keys that are still held down from opening a link are not a request to run it.
  if (!event.repeat) void activeWorkbench()?.run();
});
addEventListener("hashchange", async () => {
  await followAddress();
  // Arrow keys step through the picker, so it keeps the focus. From a link, reading starts at the top.
  if (document.activeElement !== byId("picker")) byId("title").focus({ preventScroll: true });
  scrollTo(0, 0);
});
onProgressChange(() => (byId("unsaved").hidden = !hasUnsavedWork()));
showLessonList();
void followAddress();
