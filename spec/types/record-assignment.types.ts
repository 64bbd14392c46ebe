// Twenty different records as plain hashes, which a naive encoding takes the compiler many seconds to check.
import { RubyHash } from "ruby-hash";

export const hash1: RubyHash<string, unknown> = RubyHash.record({ host: "x", port: 1 });
export const hash2: RubyHash<string, unknown> = RubyHash.record({ id: 1, tags: ["a"] });
export const hash3: RubyHash<string, unknown> = RubyHash.record({ on: true });
export const hash4: RubyHash<string, unknown> = RubyHash.record({ at: new Date(), by: "x" });
export const hash5: RubyHash<string, unknown> = RubyHash.record({ x: 1, y: 2, z: 3 });
export const hash6: RubyHash<string, unknown> = RubyHash.record({ name: "a", parent: null });
export const hash7: RubyHash<string, unknown> = RubyHash.record({ db: { port: 1 } });
export const hash8: RubyHash<string, unknown> = RubyHash.record({ sku: "a", kg: 1.5 });
export const hash9: RubyHash<string, unknown> = RubyHash.record({ rows: [{ id: 1 }] });
export const hash10: RubyHash<string, unknown> = RubyHash.record({ big: 1n, small: 1 });
export const hash11: RubyHash<string, unknown> = RubyHash.record({ pattern: /a/, flags: "g" });
export const hash12: RubyHash<string, unknown> = RubyHash.record({ seen: new Set([1]) });
export const hash13: RubyHash<string, unknown> = RubyHash.record({ index: new Map([["a", 1]]) });
export const hash14: RubyHash<string, unknown> = RubyHash.record({ run: () => 1, label: "a" });
export const hash15: RubyHash<string, unknown> = RubyHash.record({ low: 0, high: 9, open: false });
export const hash16: RubyHash<string, unknown> = RubyHash.record({ path: ["a"], depth: 1 });
export const hash17: RubyHash<string, unknown> = RubyHash.record({ code: 404, text: "gone" });
export const hash18: RubyHash<string, unknown> = RubyHash.record({ grid: [[0]] });
export const hash19: RubyHash<string, unknown> = RubyHash.record({ bytes: new Uint8Array(1) });
export const hash20: RubyHash<string, unknown> = RubyHash.record({ inner: RubyHash.record({ a: 1 }) });
