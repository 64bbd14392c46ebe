// When the heap is full, Node aborts with no way to catch it. So the need is estimated first, and rather too low.
import { getHeapStatistics } from "node:v8";
import { CST } from "yaml";
import { PsychLexer } from "../formats/yaml/lexer.js";
import { maskTemplates } from "../formats/yaml/templates.js";
import type { TextFile } from "./files.js";

/** The bytes that each token takes once its file has been read. The least that was measured for any shape of file. */
const BYTES_KEPT: Partial<Record<CST.TokenType, number>> = {
  scalar: 650,
  alias: 650,
  "single-quoted-scalar": 650,
  "double-quoted-scalar": 650,
  "map-value-ind": 550,
  "seq-item-ind": 330,
  comma: 330,
  comment: 150,
};
/** What a character between double quotes takes while the file is parsed. By then half of the rest is there. */
const BYTES_PER_QUOTED_CHARACTER = 32;
/** The engine keeps a string this short in one piece. */
const SHORT_STRING = 14;
const MOST_BYTES_PER_CHARACTER = 650;
const MEGABYTE = 2 ** 20;
/** The part of the heap's limit in which nothing can stay. */
const YOUNG_GENERATION = 48 * MEGABYTE;

export interface YamlInput {
  readonly file: TextFile;
  /** An edit holds the file twice, since it reads its own result. */
  readonly isEdited: boolean;
}

/** It stops once the `room` is used up, and takes the rest of the text to be like its start. */
function estimate({ file: { text }, isEdited }: YamlInput, room: number): { kept: number; peak: number } {
  let [kept, quoted, length] = [text.length, 0, 0];
  const peak = (): number => (isEdited ? kept : 0) + Math.max(kept, kept / 2 + quoted);
  let isText = false;
  for (const lexeme of new PsychLexer().lex(maskTemplates(text).standIn)) {
    // A scalar without quotes comes as a mark, and then its text.
    const type: CST.TokenType | null = isText ? null : CST.tokenType(lexeme);
    isText = type === "scalar";
    if (!isText) length += lexeme.length;
    kept += (type && BYTES_KEPT[type]) ?? 0;
    if (type === "double-quoted-scalar") {
      const characters = lexeme.replace(/\\(?:u....|.)|\n\s*/g, "x").length;
      quoted += BYTES_PER_QUOTED_CHARACTER * Math.max(0, characters - SHORT_STRING);
    }
    if (peak() > room) return { kept, peak: peak() * Math.max(1, text.length / length) };
  }
  return { kept, peak: peak() };
}

/** V8 reports only the sum of both generations, and beside a small old one the young one may be most of that. */
function oldGenerationLimit(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const megabytes = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]);
  const whole = getHeapStatistics().heap_size_limit;
  return megabytes ? megabytes * MEGABYTE : whole - Math.min(YOUNG_GENERATION, whole / 10);
}

/** Refuses YAML files that cannot fit in the heap together. */
export function checkMemory(inputs: readonly YamlInput[]): void {
  const limit = oldGenerationLimit();
  const characters = inputs.reduce((sum, { file }) => sum + file.text.length, 0);
  if (2 * characters * MOST_BYTES_PER_CHARACTER < limit) return;
  let used = 0;
  // The result of an edit is read last.
  for (const input of inputs.toSorted((a, b) => Number(a.isEdited) - Number(b.isEdited))) {
    const { kept, peak } = estimate(input, limit - used);
    if (used + peak > limit) {
      const enough = Math.ceil((2 * (used + peak)) / MEGABYTE / 256) * 256;
      const cause = "the file needs more memory than Node's heap limit allows";
      throw new Error(
        `${input.file.name}: ${cause}; raise it with NODE_OPTIONS=--max-old-space-size=${enough}`,
      );
    }
    used += kept;
  }
}
