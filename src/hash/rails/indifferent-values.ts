// The hashes and arrays inside an IndifferentHash, on their way in and out.
import { Draft } from "../../deep/draft.js";
import { CycleKeepingRebuilder } from "../../deep/rebuilder.js";
import { HashConverter } from "../../deep/to-hashes.js";
import { make } from "../../factories.js";
import { isIndifferent } from "../../table/owner.js";
import { Table } from "../../table/table.js";
import { isContainer } from "../../values/kind.js";
import { inheritDefault } from "../defaults.js";

/** Makes each hash indifferent and copies each array. A hash that is indifferent already is shared. */
export class ToIndifferent extends HashConverter {
  protected override enters(container: object): boolean {
    return !isIndifferent(container);
  }

  protected open(source: object): Draft {
    return Draft.into(inheritDefault(make.indifferentHash(), source));
  }

  // What is inside has been converted by then, and an array in a cycle is not even finished.
  protected override store(draft: Draft, key: unknown, value: unknown): void {
    draft.restore(draft.keyForm(key), value);
  }
}

export class ToPlainHashes extends HashConverter {
  protected open(source: object): Draft {
    return Draft.into(inheritDefault(make.hash(new Table()), source));
  }
}

class ArrayCopier extends CycleKeepingRebuilder {
  protected override enters(container: object): boolean {
    return Array.isArray(container);
  }

  protected rebuildHash(source: object): object {
    return source;
  }
}

/** A copy of an array and of the arrays in it. Any other value comes back as it is. */
export function copyArrays(value: unknown): unknown {
  return Array.isArray(value) ? new ArrayCopier().rebuild(value) : value;
}

/** The value with its hashes made indifferent. An array that holds none to convert stays the same array. */
export function toIndifferent(value: unknown): unknown {
  return needsConverting(value) ? new ToIndifferent().rebuild(value) : value;
}

function needsConverting(value: unknown): boolean {
  if (!isContainer(value)) return false;
  // A Set visits what is added to it meanwhile, and each array only once.
  const containers = new Set<object>([value]);
  for (const container of containers) {
    if (!Array.isArray(container)) {
      if (!isIndifferent(container)) return true;
      continue;
    }
    for (const item of container) if (isContainer(item)) containers.add(item);
  }
  return false;
}
