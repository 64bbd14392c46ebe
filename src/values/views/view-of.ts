import { eqlAsKeys } from "../comparing/equality.js";
import { kindOf, type Kind } from "../kind.js";
import { storedView } from "./stored-view.js";
import { converterOf, storageOf, type HashView } from "./view.js";

/** The view of a hash or set of any kind. It copies nothing, and obeys a subclass's conversions. */
export function viewOf<K = unknown, V = unknown>(
  container: object,
  kind: Kind = kindOf(container),
): HashView<K, V> {
  if (kind === "hash") return converterOf(container).over(storageOf(container)) as HashView<K, V>;
  return storedView(container, kind, eqlAsKeys) as HashView<K, V>;
}

/** The same with its keys as they are stored, for comparisons, which must not depend on which side is asked. */
export function storedViewOf(container: object): HashView {
  return storedView(container, kindOf(container), eqlAsKeys);
}
