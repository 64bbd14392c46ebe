import { IndexError } from "../errors.js";
import { checkUnfrozen, isIndifferent } from "../table/owner.js";
import { MAX_SIZE } from "../table/table.js";
import { className } from "../values/classes/class-name.js";
import { equals } from "../values/comparing/equality.js";
import { isContainer, isHash, kindOf } from "../values/kind.js";
import { checkDepth } from "../values/nesting/trail.js";
import { hasOwnInspect, inspect, inspectNested } from "../values/printing/inspect.js";
import { isNil } from "../values/scalars/nil.js";
import { isInteger } from "../values/scalars/number.js";
import { viewOf } from "../values/views/view-of.js";
import { ABSENT, STOP } from "../values/views/view.js";
import { Draft } from "./draft.js";

/** Stores `value` at the end of `path`. It checks the way first and then writes once, so a failure changes nothing. */
export function bury(root: object, path: readonly unknown[], value: unknown): void {
  checkDepth(path.length);
  let container = root;
  let lastHash = root;
  let level = 0;
  let mayBeSecret = false;
  for (; level < path.length - 1; level++) {
    mayBeSecret ||= hasOwnInspect(container);
    const next = Array.isArray(container)
      ? container[indexIn(container, path, level)]
      : viewOf(container).get(path[level]);
    if (next === ABSENT || isNil(next)) break;
    if (!isContainer(next)) {
      const found = mayBeSecret
        ? `an instance of ${className(next)}`
        : `the ${className(next)} ${inspectNested(next)}`;
      throw obstacle(path, level + 1, `has ${found}`);
    }
    if (isHash(next)) lastHash = next;
    container = next;
  }
  const branch = path.slice(level + 1).reduceRight((inner, key) => hashLike(lastHash, key, inner), value);
  checkUnfrozen(container);
  if (Array.isArray(container)) {
    // The hashes in the arrays of an indifferent hash are indifferent too.
    const item = isIndifferent(lastHash) ? viewOf(lastHash).valueForm(branch) : branch;
    storeItem(container, indexIn(container, path, level), item);
  } else {
    // A RubyHash is written through its own set, which a subclass may override.
    const target = kindOf(container) === "hash" ? (container as Map<unknown, unknown>) : viewOf(container);
    target.set(path[level], branch);
  }
}

function storeItem(array: unknown[], index: number, item: unknown): void {
  while (array.length < index) array.push(undefined);
  array[index] = item;
}

function obstacle(path: readonly unknown[], level: number, problem: string): TypeError {
  return new TypeError(`cannot bury at ${inspect(path)}: ${inspect(path.slice(0, level))} ${problem}`);
}

function indexIn(array: readonly unknown[], path: readonly unknown[], level: number): number {
  if (!isInteger(path[level]))
    throw obstacle(path, level, `is an Array, and ${inspect(path[level])} is no index`);
  const index = Number(path[level]);
  if (index >= MAX_SIZE) throw new IndexError(`index ${index} too big`);
  if (index < -array.length)
    throw new IndexError(`index ${index} too small for array; minimum: -${array.length}`);
  return index < 0 ? index + array.length : index;
}

function hashLike(model: object, key: unknown, value: unknown): object {
  const draft = Draft.emptySliceOf(model, kindOf(model));
  draft.set(key, value);
  return draft.finish();
}

/** The first path, depth first, to a value that is `==` to `wanted`, or to what the root would make of it. */
export function pathTo(root: object, wanted: unknown): unknown[] | undefined {
  const converted = viewOf(root).valueForm(wanted);
  const isWanted = (value: unknown): boolean =>
    equals(value, converted) || (converted !== wanted && equals(value, wanted));
  const searched = new Set<unknown>();
  const path: unknown[] = [];
  const search = (container: unknown): boolean => {
    if (!isContainer(container) || searched.has(container)) return false;
    searched.add(container);
    checkDepth(path.length + 1);
    const leadsThere = (step: unknown, value: unknown): boolean => {
      path.push(step);
      if (isWanted(value) || search(value)) return true;
      path.pop();
      return false;
    };
    if (Array.isArray(container)) return container.findIndex((item, index) => leadsThere(index, item)) >= 0;
    const depth = path.length;
    viewOf(container).each((key, value) => (leadsThere(key, value) ? STOP : undefined));
    return path.length > depth;
  };
  return search(root) ? path : undefined;
}
