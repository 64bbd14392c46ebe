import type { Kind } from "../kind.js";
import { ExactMapView, MapView, NativeSetView, type KeyRule } from "./map-view.js";
import { ObjectView } from "./object-view.js";
import { ABSENT, storageOf, type HashView } from "./view.js";

/** The view of a hash or set of any kind, with its keys as they are stored: no subclass converts them. */
export function storedView(container: object, kind: Kind, eql: KeyRule): HashView {
  if (kind === "hash" || kind === "set") return storageOf(container);
  if (kind === "map") return new MapView(container as Map<unknown, unknown>, eql);
  return kind === "nativeSet" ? new NativeSetView(container, eql) : new ObjectView(container);
}

/** In a `Map`, a key that only its identity tells from another. Otherwise `ABSENT`. */
export function twinKeyIn(view: HashView): unknown {
  return view instanceof MapView ? view.twinKey() : ABSENT;
}

export function hasTwinKeys(view: HashView): boolean {
  return twinKeyIn(view) !== ABSENT;
}

/** A copy in which a key finds only itself, for comparing with a hash that has twin keys. */
export function exactCopy(view: HashView): HashView {
  const copy = new ExactMapView(new Map());
  view.each((key, value) => copy.set(key, value));
  return copy;
}
