import { tryHash } from "../values/calling/coerce.js";
import { propertyFor } from "../values/nesting/field.js";
import { isContainer, isInstanceKind, kindOf } from "../values/kind.js";
import { Trail } from "../values/nesting/trail.js";
import { isPropertyName, snapshotEntries } from "../values/views/entries.js";
import { viewOf } from "../values/views/view-of.js";
import { ABSENT, type HashView } from "../values/views/view.js";
import { Draft } from "./draft.js";

/** A key to keep, with what to keep below it. Without `below`, the whole value is kept. */
interface Choice {
  readonly key: unknown;
  readonly below?: Selection;
}
type Selection = readonly Choice[];

function readSelection(spec: unknown, trail: Trail): Choice[] {
  if (!isContainer(spec)) return [{ key: spec }];
  trail.descend(spec);
  const choices: Choice[] = [];
  if (Array.isArray(spec)) {
    for (const part of spec) for (const choice of readSelection(part, trail)) choices.push(choice);
  } else {
    const entries = snapshotEntries(spec);
    for (let i = 0; i < entries.length; i += 2) {
      choices.push({ key: entries[i], below: readSelection(entries[i + 1], trail) });
    }
  }
  trail.leave();
  return choices;
}

/** Joins the choices that name one key of this hash. */
function byStoredKey(selection: Selection, view: HashView): Map<unknown, Selection | undefined> {
  const joined = new Map<unknown, Selection | undefined>();
  for (const { key, below } of selection) {
    const stored = view.keyForm(key);
    joined.set(stored, below && joined.has(stored) ? joined.get(stored)?.concat(below) : below);
  }
  return joined;
}

function sliceValue(value: unknown, selection: Selection, trail: Trail): unknown {
  if (!isContainer(value) && !isRecord(value)) return value;
  trail.descend(value, selection);
  const sliced = Array.isArray(value)
    ? value.map((item) => sliceValue(item, selection, trail))
    : sliceHash(value, selection, trail);
  trail.leave();
  return sliced;
}

/** An instance of a class has fields to leave out. A range is a value, as a date is. */
function isRecord(value: unknown): value is object {
  const kind = kindOf(value);
  return isInstanceKind(kind) && kind !== "range";
}

function sliceHash(source: object, selection: Selection, trail: Trail): object {
  const hash = tryHash(source);
  if (hash === undefined) {
    const named = ({ key, below }: Choice): Choice => ({
      key: isPropertyName(key) ? propertyFor(source, key) : key,
      below,
    });
    return sliceHash({ ...source }, selection.map(named), trail);
  }
  const view = viewOf(hash);
  const draft = Draft.emptySliceOf(hash, kindOf(hash));
  for (const [key, below] of byStoredKey(selection, view)) {
    const value = view.get(key);
    if (value !== ABSENT) draft.set(key, below ? sliceValue(value, below, trail) : value);
  }
  return draft.finish();
}

export function deepSlice(hash: object, specs: readonly unknown[]): object {
  const trail = new Trail();
  const selection = specs.flatMap((spec) => readSelection(spec, trail));
  return sliceHash(hash, selection, trail);
}
