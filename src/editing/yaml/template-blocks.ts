// A template knows nothing of YAML, so a block can open anywhere: in a value too, or by code that we do not recognise.
// This pairs the tags of the bare text, as a check on the places that are chosen by the lines of code.
import { rubyBlockSteps } from "../../formats/yaml/ruby-blocks.js";
import { countBefore } from "./template-lines.js";

const STATEMENT = /<%(?![%#])(?:(?!<%)[^])*?%>|\{%[-+]?\s*(\w+)(?:(?!\{%)[^])*?%\}/g;

interface Mark {
  /** Of a tag. */
  readonly start: number;
  /** Of the innermost block that is open after it. */
  readonly blockStart: number | undefined;
}

/** `{% name %}` opens a block if the text has an `{% endname %}`, unless it is a `{% set a = 1 %}`. */
function stepsOf([tag, name]: RegExpMatchArray, names: ReadonlySet<string>): number[] {
  if (name === undefined) return rubyBlockSteps(tag);
  if (name.startsWith("end")) return [-1];
  return names.has(`end${name}`) && !(name === "set" && tag.includes("=")) ? [1] : [];
}

/** The blocks of `<% %>` and `{% %}` in a text. */
export class TemplateBlocks {
  private readonly marks: Mark[] = [];
  /** Where the last tag starts that closes a block with no known opener. Any tag before it may be that opener. */
  private lastUnpaired = -1;

  constructor(text: string) {
    const tags = [...text.matchAll(STATEMENT)];
    const names = new Set(tags.map(([, name]) => name));
    const open: number[] = [];
    let closesAny = false;
    for (const tag of tags) {
      for (const step of stepsOf(tag, names)) {
        closesAny ||= step < 0;
        if (step > 0) open.push(tag.index);
        else if (open.pop() === undefined) this.lastUnpaired = tag.index;
      }
      this.marks.push({ start: tag.index, blockStart: open.at(-1) });
    }
    // With no end at all, an opener is only spoken of.
    if (!closesAny) this.marks.length = 0;
  }

  /** If an offset may lie in a block whose opener is not known, where that block ends. */
  unpairedEndAfter(offset: number): number | undefined {
    return offset <= this.lastUnpaired && offset > this.marks[0].start ? this.lastUnpaired : undefined;
  }

  /** Where the innermost block around an offset starts. */
  startAround(offset: number): number | undefined {
    return this.marks[countBefore(this.marks, offset) - 1]?.blockStart;
  }
}
