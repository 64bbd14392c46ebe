import { typescriptLanguage } from "@codemirror/lang-javascript";
import { StreamLanguage } from "@codemirror/language";
import { ruby as rubyMode } from "@codemirror/legacy-modes/mode/ruby";
import { showAnswers, showVerdict } from "./answers.js";
import { byId, element } from "./dom.js";
import { Editor } from "./editor.js";
import { carriesExercise, fromFragment } from "./exercise-link.js";
import { clearLinkPanel, offerLink, showLinkProblem } from "./link-panel.js";
import type { Answer } from "./messages.js";
import { loadRuby } from "./ruby-download.js";
import { Runner } from "./runner.js";

const LANGUAGES = ["typescript", "ruby"] as const;
const FROM_A_LINK = {
  title: "Exercise from a link",
  explanation: "Whoever made the link wrote this code. Read it first: nothing runs until you press Run.",
};

const editors = {
  typescript: new Editor(byId("typescript"), "TypeScript code", typescriptLanguage, onEdit),
  ruby: new Editor(byId("ruby"), "Ruby code", StreamLanguage.define(rubyMode), onEdit),
};
const runners = {
  typescript: new Runner("typescript-worker.js"),
  ruby: new Runner("ruby-worker.js", () =>
    loadRuby(showProgress).finally(() => (byId("loading").hidden = true)),
  ),
};
const picker = byId<HTMLSelectElement>("picker");
const links = LESSONS.map(({ id, title }) => element("a", { href: `#${id}` }, title));

let lesson = LESSONS[0];
/** The run that the answers on show belong to, if any. */
let latestRun: AbortController | undefined;

function showProgress(share: number): void {
  const megabytes = (bytes: number) => (bytes / 1e6).toFixed(1);
  const { size } = RUBY_DOWNLOAD;
  byId("loading").hidden = false;
  byId<HTMLProgressElement>("progress").value = share;
  byId("loaded").textContent = `${megabytes(share * size)} of ${megabytes(size)} MB`;
}

/** Only the Run button and its keys may call this, since the panes may hold code from a link. */
function run(): void {
  latestRun?.abort();
  const { signal } = (latestRun = new AbortController());
  const answers: { typescript?: Answer; ruby?: Answer } = {};
  showAnswers();
  LANGUAGES.forEach(async (language) => {
    const editor = editors[language];
    editor.showError(undefined);
    const answer = await runners[language].run(editor.code, signal);
    if (signal.aborted) return;
    answers[language] = answer;
    if (answer.ending.type === "raised") editor.showError(answer.ending.line);
    showAnswers(answers.typescript, answers.ruby);
  });
}

function onEdit(): void {
  clearLinkPanel();
  if (!latestRun || latestRun.signal.aborted) return;
  latestRun.abort();
  showVerdict("stale");
}

function openLesson(chosen: Lesson): void {
  const index = LESSONS.indexOf(chosen);
  lesson = chosen;
  latestRun?.abort();
  clearLinkPanel();

  document.title = `${lesson.title} · ruby-hash playground`;
  byId("title").textContent = lesson.title;
  const prose = lesson.explanation.split("`").map((text, i) => (i % 2 ? element("code", {}, text) : text));
  byId("explanation").replaceChildren(...prose);
  links.forEach((link, i) => (link.ariaCurrent = i === index ? "page" : null));
  picker.value = index < 0 ? "" : lesson.id;
  const next = index < 0 ? undefined : LESSONS[index + 1];
  byId("next").replaceChildren(next ? element("a", { href: `#${next.id}` }, `Next: ${next.title} →`) : "");

  for (const language of LANGUAGES) editors[language].open(lesson.id, lesson[language]);
  showAnswers();
  showVerdict("idle");
}

function lessonAt(fragment: string): Lesson {
  return LESSONS.find(({ id }) => `#${id}` === fragment) ?? LESSONS[0];
}

/** Opens what the address names. A link that cannot be read leaves the panes as they are. */
async function followAddress(): Promise<void> {
  const fragment = location.hash;
  if (!carriesExercise(fragment)) return openLesson(lessonAt(fragment));
  // The address may move on while the link is unpacked.
  const isCurrent = () => location.hash === fragment;
  try {
    const exercise = await fromFragment(fragment);
    // With an id of its own, each link keeps its edits apart, as a lesson does.
    if (isCurrent()) openLesson({ id: fragment, ...FROM_A_LINK, ...exercise });
  } catch (error) {
    if (isCurrent()) showLinkProblem(error);
  }
}

byId("lessons").append(...links.map((link) => element("li", {}, link)));
picker.append(...LESSONS.map(({ id, title }, i) => new Option(`${i + 1}. ${title}`, id)));
picker.append(element("option", { value: "", hidden: true, disabled: true }, FROM_A_LINK.title));
picker.addEventListener("change", () => (location.hash = picker.value));
byId("run").addEventListener("click", run);
byId("reset").addEventListener("click", () => {
  for (const language of LANGUAGES) editors[language].replace(lesson[language]);
});
byId("share").addEventListener("click", () => {
  clearLinkPanel();
  offerLink({ typescript: editors.typescript.code, ruby: editors.ruby.code }).catch(showLinkProblem);
});
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  // On a link, these keys open a new tab.
  if (event.target instanceof HTMLAnchorElement) return;
  event.preventDefault();
  // Keys that are still held down from opening a link are not a request to run it.
  if (!event.repeat) run();
});
addEventListener("hashchange", async () => {
  await followAddress();
  // Arrow keys step through the picker, so it keeps the focus. From a link, reading starts at the top.
  if (document.activeElement !== picker) byId("title").focus();
});
// A lesson first, so that the panes have something in them if the link turns out to be damaged.
openLesson(lessonAt(location.hash));
if (carriesExercise(location.hash)) void followAddress();
