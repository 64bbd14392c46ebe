import { typescriptLanguage } from "@codemirror/lang-javascript";
import { StreamLanguage } from "@codemirror/language";
import { ruby as rubyMode } from "@codemirror/legacy-modes/mode/ruby";
import { showAnswers, showVerdict } from "./answers.js";
import { byId, element } from "./dom.js";
import { Editor } from "./editor.js";
import type { Answer } from "./messages.js";
import { loadRuby } from "./ruby-download.js";
import { Runner } from "./runner.js";

const LANGUAGES = ["typescript", "ruby"] as const;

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
  if (!latestRun || latestRun.signal.aborted) return;
  latestRun.abort();
  showVerdict("stale");
}

function openLesson(): void {
  const found = LESSONS.findIndex(({ id }) => `#${id}` === location.hash);
  const index = Math.max(found, 0);
  lesson = LESSONS[index];
  latestRun?.abort();

  document.title = `${lesson.title} · ruby-hash playground`;
  byId("title").textContent = lesson.title;
  const prose = lesson.explanation.split("`").map((text, i) => (i % 2 ? element("code", {}, text) : text));
  byId("explanation").replaceChildren(...prose);
  links.forEach((link, i) => (link.ariaCurrent = i === index ? "page" : null));
  picker.value = lesson.id;
  const next = LESSONS[index + 1];
  byId("next").replaceChildren(next ? element("a", { href: `#${next.id}` }, `Next: ${next.title} →`) : "");

  for (const language of LANGUAGES) editors[language].open(lesson.id, lesson[language]);
  showAnswers();
  showVerdict("idle");
}

byId("lessons").append(...links.map((link) => element("li", {}, link)));
picker.append(...LESSONS.map(({ id, title }, i) => new Option(`${i + 1}. ${title}`, id)));
picker.addEventListener("change", () => (location.hash = picker.value));
byId("run").addEventListener("click", run);
byId("reset").addEventListener("click", () => {
  for (const language of LANGUAGES) editors[language].replace(lesson[language]);
});
addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  // On a link, these keys open a new tab.
  if (event.target instanceof HTMLAnchorElement) return;
  event.preventDefault();
  run();
});
addEventListener("hashchange", () => {
  openLesson();
  // Arrow keys step through the picker, so it keeps the focus. From a link, reading starts at the top.
  if (document.activeElement !== picker) byId("title").focus();
});
openLesson();
