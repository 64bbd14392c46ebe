import { tableOf } from "../table/convert.js";
import { Table } from "../table/table.js";
import { ABSENT } from "../values/entries.js";
import { valueIn } from "../values/field.js";
import { isContainer, kindOf } from "../values/kind.js";
import { Trail } from "../values/trail.js";
import { openPart } from "./transform.js";

/** For each key, what to keep below it; `undefined` keeps the whole value. */
type Selection = Table<unknown, Selection | undefined>;

function addTo(selection: Selection, spec: unknown, trail: Trail, keyForm: (key: unknown) => unknown): void {
  if (!isContainer(spec)) return selection.set(keyForm(spec), undefined);
  trail.descend(spec);
  if (Array.isArray(spec)) for (const part of spec) addTo(selection, part, trail, keyForm);
  else {
    for (const [key, part] of tableOf(spec).cursor()) {
      const below = selection.valueAt(selection.ensure(keyForm(key), new Table()));
      if (below) addTo(below, part, trail, keyForm);
    }
  }
  trail.leave();
}

function sliceValue(value: unknown, selection: Selection, trail: Trail): unknown {
  if (!isContainer(value)) return value;
  trail.descend(value, selection);
  const sliced = Array.isArray(value)
    ? value.map((item) => sliceValue(item, selection, trail))
    : sliceHash(value, selection, trail);
  trail.leave();
  return sliced;
}

function sliceHash(hash: object, selection: Selection, trail: Trail): object {
  const kind = kindOf(hash);
  const draft = openPart(hash, kind);
  for (const [key, below] of selection.cursor()) {
    const value = valueIn(hash, key, kind);
    if (value !== ABSENT) draft.set(key, below ? sliceValue(value, below, trail) : value);
  }
  return draft.finish();
}

export function deepSlice(
  hash: object,
  specs: readonly unknown[],
  keyForm: (key: unknown) => unknown,
): object {
  const selection: Selection = new Table();
  const trail = new Trail();
  for (const spec of specs) addTo(selection, spec, trail, keyForm);
  return sliceHash(hash, selection, trail);
}
