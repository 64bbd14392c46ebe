import { isScalar } from "yaml";
import { contentStart, matchAt } from "../../formats/reading.js";
import { isUnfinishedBlock } from "../../formats/yaml/scalar-text.js";
import { RubyHash } from "../../hash/index.js";
import type { AlignOptions } from "../lists/align.js";
import { DraftText } from "../text/draft-text.js";
import { mayBePrinted, mergedIntoPrinted } from "../data/printed-values.js";
import { haveSameValue } from "../proving/difference.js";
import { prove, Refusal } from "../proving/proof.js";
import { YamlEditor, type Remarks } from "./editor.js";
import { proveTagsKept } from "./kept-tags.js";
import { proveStillPlain } from "./plain-yaml.js";
import { lastLeaf } from "./slots.js";
import { stripping } from "./source-reader.js";
import { indentationOf } from "./style.js";
import { YamlFile } from "./yaml-file.js";

export interface Edited {
  readonly file: YamlFile;
  readonly remarks: Remarks;
}

export interface EditOptions extends AlignOptions {
  /** With `true`, an edit that would remove anything is refused. */
  readonly onlyInserts?: boolean;
  /** With `true`, lines that are added at the end have their line end, even if the file had none there. */
  readonly endsLastLine?: boolean;
  /** With `true`, a new list adds to the items that a template prints, and does not replace them. */
  readonly joinsLists?: boolean;
  /** With `true`, the new values are from a file that is YAML only once its template has run. So may the result be. */
  readonly bringsTemplate?: boolean;
}

interface Attempt extends EditOptions {
  readonly isCautious?: boolean;
  readonly mergedInto: ReadonlySet<unknown>;
}

/** A block at the very end of a file has no newline in its value, and must not get one from the lines after it. */
function finishLastBlock({ reader, text }: YamlFile, draft: DraftText): void {
  const last = reader.root && lastLeaf(reader.root);
  if (!isScalar(last) || !isUnfinishedBlock(last, text)) return;
  const [start] = last.range;
  const header = matchAt(/[|>][-+\d]*/y, text, start) ?? "";
  if (!draft.isChangedAt(start) && !header.includes("-"))
    draft.replace(start, start + header.length, stripping(header));
}

function editedText(
  file: YamlFile,
  wanted: RubyHash,
  attempt: Attempt,
): { text: string; editor: YamlEditor } {
  const { text, reader } = file;
  const isOpen = text.length > contentStart(text) && !/[\r\n]/.test(text.slice(-1));
  // The layouts work on whole lines, so the last one is ended for them.
  const draft = new DraftText(isOpen ? text + new DraftText(text).newline : text);
  const editor = new YamlEditor(reader, draft, {
    ...attempt,
    indentation: indentationOf(reader.root),
    openEnd: isOpen && !attempt.endsLastLine ? draft.text.length : undefined,
  });
  editor.editFile(wanted);
  const grows = draft.hasInsertionAt(draft.text.length);
  if (isOpen && grows) finishLastBlock(file, draft);
  const result = draft.result();
  const staysOpen = isOpen && !(attempt.endsLastLine && (grows || attempt.isCautious));
  return { text: staysOpen ? result.replace(/(?:\r\n?|\n)$/, "") : result, editor };
}

/** A mapping or a list that has only what a template prints is read as that template. */
function isSameOrPrinted(wanted: unknown, found: unknown): boolean {
  const isEmpty =
    wanted instanceof RubyHash ? wanted.size === 0 : Array.isArray(wanted) && wanted.length === 0;
  return (isEmpty && mayBePrinted(found)) || haveSameValue(wanted, found);
}

/** The file, changed as little as it takes to hold `wanted`. The result has been read, and has that value. */
export function editYaml(file: YamlFile, wanted: RubyHash, options: EditOptions = {}): Edited {
  const { printed, templates } = file.reader;
  const prints = printed.length > 0 || templates.all.some((line) => line.prints);
  const mergedInto = prints ? mergedIntoPrinted(file.hash, wanted, options.joinsLists ?? false) : new Set();
  // An edit can leave a `|` block before blank lines or at the end of the file, where its text would change.
  const attempts: Attempt[] = [
    { ...options, mergedInto },
    { ...options, mergedInto, isCautious: true },
    { ...options, mergedInto, endsLastLine: true, isCautious: true },
  ];
  let firstRefusal: Refusal | undefined;
  for (const attempt of attempts) {
    const { text, editor } = editedText(file, wanted, attempt);
    const { remarks, droppedLines } = editor;
    try {
      // A tag that has entries beside it is no scalar any more, and so no YAML until it has run.
      const mayNeedRun = options.bringsTemplate || remarks.extended.length > 0;
      if (text !== file.text && !mayNeedRun) proveStillPlain(file.text, text);
      proveTagsKept(file, text, wanted, mergedInto, droppedLines);
      const read = (): YamlFile => (text === file.text ? file : new YamlFile(text, file.settings));
      return { file: prove(read, wanted, prints ? isSameOrPrinted : undefined), remarks };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      firstRefusal ??= error;
    }
  }
  throw firstRefusal;
}
