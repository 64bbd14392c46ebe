// Packs an exercise into a URL's fragment, which a browser sends to no server. Every later page must read both
// forms: see docs/playground.md.
import { TASK_KINDS, type Programs, type Task } from "../course/lesson.js";

export type Exercise = Programs | Task;

/** Its message is for the reader. */
class LinkError extends Error {}

/** Version 1, which holds the two panes and no number. */
const CODE = "#code=";
/** Version 2 and later. */
const TASK = "#task=";
const VERSION = 2;

const MAX_CHARACTERS = 20_000;
/** No text within the limit needs more: JSON spends at most six bytes on a character, and gzip about three. */
const MAX_JSON_BYTES = 6 * MAX_CHARACTERS + 200;
const MAX_FRAGMENT = 5 * MAX_CHARACTERS;

const LIMIT = `${MAX_CHARACTERS.toLocaleString("en")} characters`;
const OVERSIZED = `This link holds more than ${LIMIT}, so it was not opened.`;
const DAMAGED = "This link is damaged, so it was not opened. It may have been cut short when it was copied.";
const TOO_NEW = "This link was made by a newer playground, so it was not opened.";

function isTooLong(exercise: Exercise): boolean {
  const words = "kind" in exercise ? exercise.instructions + exercise.hint + exercise.solution : "";
  return exercise.typescript.length + exercise.ruby.length + words.length > MAX_CHARACTERS;
}

export function carriesExercise(fragment: string): boolean {
  return fragment.startsWith(CODE) || fragment.startsWith(TASK);
}

/** JSON, in gzip, in URL-safe Base64. The checksum of gzip is what shows that a link was altered. */
export async function toFragment(exercise: Exercise): Promise<string> {
  if (isTooLong(exercise)) throw new LinkError(`This is too long for a link, which holds at most ${LIMIT}.`);
  const [prefix, data] = "kind" in exercise ? [TASK, { version: VERSION, ...exercise }] : [CODE, exercise];
  const packed = new Blob([JSON.stringify(data)]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Fails only with a message for the reader. */
export async function fromFragment(fragment: string): Promise<Exercise> {
  if (fragment.length > MAX_FRAGMENT) throw new LinkError(OVERSIZED);
  try {
    const base64 = fragment
      .slice(fragment.indexOf("=") + 1)
      .replaceAll("-", "+")
      .replaceAll("_", "/");
    const data = JSON.parse(await unpack(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))));
    const exercise = fragment.startsWith(TASK) ? taskIn(data) : programsIn(data);
    if (isTooLong(exercise)) throw new LinkError(OVERSIZED);
    return exercise;
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
}

function text(value: unknown): string {
  if (typeof value !== "string") throw new LinkError(DAMAGED);
  return value;
}

function programsIn({ typescript, ruby }: Record<string, unknown>): Programs {
  return { typescript: text(typescript), ruby: text(ruby) };
}

function taskIn(data: Record<string, unknown>): Task {
  const { version, instructions, hint, solution } = data;
  if (typeof version === "number" && version > VERSION) throw new LinkError(TOO_NEW);
  const kind = TASK_KINDS.find((known) => known === data.kind);
  if (version !== VERSION || !kind) throw new LinkError(DAMAGED);
  return {
    kind,
    instructions: text(instructions),
    hint: text(hint),
    solution: text(solution),
    ...programsIn(data),
  };
}

/** It stops at the limit, since a short link can unpack to a thousand times its size. */
async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > MAX_JSON_BYTES) throw new LinkError(OVERSIZED);
    chunks.push(read.value);
  }
  return new Blob(chunks).text();
}
