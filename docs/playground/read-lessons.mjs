import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const LESSON =
  /^# (.+)\n\n([^]+?)\n\n## (Port|Mend|Predict)\n\n([^]+?)\n\n## Hint\n\n([^]+?)\n\n## Why\n\n([^]+)$/;

/** The folders such as 01-order, by their numbers, each with the rest of its name. */
function numberedIn(folder) {
  return readdirSync(folder)
    .filter((name) => /^\d+-/.test(name))
    .sort((a, b) => parseInt(a) - parseInt(b))
    .map((name) => [join(folder, name), name.replace(/^\d+-/, "")]);
}

function readLesson(folder) {
  const read = (file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trimEnd();
  const parts = LESSON.exec(read("lesson.md"));
  if (!parts) {
    const headings = '"# Title", then "## Port", "## Mend" or "## Predict", then "## Hint" and "## Why"';
    throw new Error(`${join(folder, "lesson.md")} must have text under each of ${headings}`);
  }
  const [, title, explanation, heading, instructions, hint, why] = parts;
  const kind = heading.toLowerCase();
  const [typescript, solution] =
    kind === "predict" ? ["", read("solution.txt")] : [read("start.ts"), read("solution.ts")];
  return {
    title,
    explanation,
    example: { ruby: read("example.rb"), typescript: read("example.ts") },
    task: { kind, instructions, hint, why, ruby: read("task.rb"), typescript, solution },
  };
}

/** Reads a folder of chapters, each a folder of lessons. See "Add a lesson" in docs/playground.md. */
export function readLessons(root) {
  return numberedIn(root).flatMap(([chapterFolder, name]) => {
    const chapter = name[0].toUpperCase() + name.slice(1).replaceAll("-", " ");
    return numberedIn(chapterFolder).map(([folder, id]) => ({ id, chapter, ...readLesson(folder) }));
  });
}
