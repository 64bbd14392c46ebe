// Packs the code of the two panes into a URL's fragment, which a browser sends to no server.

export interface Exercise {
  typescript: string;
  ruby: string;
}

/** Its message is for the reader. */
export class LinkError extends Error {}

const PREFIX = "#code=";
const MAX_CHARACTERS = 20_000;
/** No code within the limit needs more: JSON spends at most six bytes on a character, and gzip about three. */
const MAX_JSON_BYTES = 6 * MAX_CHARACTERS + 100;
const MAX_FRAGMENT = 5 * MAX_CHARACTERS;

const LIMIT = `${MAX_CHARACTERS.toLocaleString("en")} characters`;
const OVERSIZED = `This link holds more than ${LIMIT} of code, so it was not opened.`;
const DAMAGED = "This link is damaged, so it was not opened. It may have been cut short when it was copied.";

const isTooLong = ({ typescript, ruby }: Exercise) => typescript.length + ruby.length > MAX_CHARACTERS;

export function carriesExercise(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** JSON, in gzip, in URL-safe Base64. The checksum of gzip is what shows that a link was altered. */
export async function toFragment(exercise: Exercise): Promise<string> {
  if (isTooLong(exercise))
    throw new LinkError(`The code is too long for a link, which holds at most ${LIMIT}.`);
  const packed = new Blob([JSON.stringify(exercise)]).stream().pipeThrough(new CompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Fails only with a `LinkError`. */
export async function fromFragment(fragment: string): Promise<Exercise> {
  if (fragment.length > MAX_FRAGMENT) throw new LinkError(OVERSIZED);
  try {
    const base64 = fragment.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const { typescript, ruby } = JSON.parse(
      await unpack(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))),
    );
    if (typeof typescript !== "string" || typeof ruby !== "string") throw new LinkError(DAMAGED);
    if (isTooLong({ typescript, ruby })) throw new LinkError(OVERSIZED);
    return { typescript, ruby };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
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
