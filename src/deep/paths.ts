import { IndexError } from "../errors.js";
import { tableOf } from "../table/convert.js";
import { MAX_SIZE } from "../table/table.js";
import { checkUnfrozen, storeIn } from "../table/write-back.js";
import { className } from "../values/class-name.js";
import { ABSENT } from "../values/entries.js";
import { equals } from "../values/equality.js";
import { valueIn } from "../values/field.js";
import { inspect } from "../values/inspect.js";
import { isContainer, isHash, kindOf } from "../values/kind.js";
import { isNil } from "../values/nil.js";
import { isInteger } from "../values/number.js";
import { checkDepth } from "../values/trail.js";
import { openPart } from "./transform.js";

/**
 * Stores `value` at the end of `path`. It checks the way first and then writes once, so a failure changes
 * nothing. `convert` gives the form in which the root holds values.
 */
export function bury(
  root: object,
  path: readonly unknown[],
  value: unknown,
  convert: (value: unknown) => unknown,
): void {
  checkDepth(path.length);
  let container = root;
  let lastHash = root;
  let level = 0;
  for (; level < path.length - 1; level++) {
    const next = Array.isArray(container)
      ? container[indexIn(container, path, level)]
      : valueIn(container, path[level]);
    if (next === ABSENT || isNil(next)) break;
    if (isHash(next)) lastHash = next;
    else if (!Array.isArray(next))
      throw obstacle(path, level + 1, `has the ${className(next)} ${inspect(next)}`);
    container = next;
  }
  const branch = convert(
    path.slice(level + 1).reduceRight((inner, key) => hashLike(lastHash, key, inner), value),
  );
  checkUnfrozen(container);
  if (!Array.isArray(container)) return storeIn(container, path[level], branch);
  const index = indexIn(container, path, level);
  while (container.length < index) container.push(undefined);
  container[index] = branch;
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
  const draft = openPart(model, kindOf(model));
  draft.set(key, value);
  return draft.finish();
}

/** The first path, depth first, to a value that is `==` to `wanted`. */
export function pathTo(root: object, wanted: unknown): unknown[] | undefined {
  const searched = new Set<unknown>();
  const path: unknown[] = [];
  const search = (container: unknown): boolean => {
    if (!isContainer(container) || searched.has(container)) return false;
    searched.add(container);
    checkDepth(path.length + 1);
    for (const [step, value] of Array.isArray(container)
      ? container.entries()
      : tableOf(container).cursor()) {
      path.push(step);
      if (equals(value, wanted) || search(value)) return true;
      path.pop();
    }
    return false;
  };
  return search(root) ? path : undefined;
}
