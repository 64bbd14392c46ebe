import _ from "lodash";
import { deepMerge, sym } from "../../src/index";

describe("what docs/deep-merge.md says about lodash", () => {
  const LIKE_MERGE = { arrays: "byIndex", copy: true };
  const mine = { list: [1, { a: 1 }, 3], db: { port: 1, user: "u" }, none: null, own: { x: [1] } };
  const theirs = { list: [9, { b: 2 }], db: { port: null, tls: true }, none: 1, added: { y: 1 } };

  it("merge is byIndex with copy", () => {
    const merged = _.merge({}, mine, theirs);
    expect(deepMerge(mine, theirs, LIKE_MERGE)).toEqual(merged);
    expect(merged.own).not.toBe(mine.own);
    expect(merged.added).not.toBe(theirs.added);
  });

  it("defaultsDeep is the same with prefer: self", () => {
    const options = { ...LIKE_MERGE, prefer: "self" };
    expect(deepMerge(mine, theirs, options)).toEqual(_.defaultsDeep({}, mine, theirs));
  });

  it("changes its first argument", () => {
    const target = { a: 1 };
    _.merge(target, { b: 2 });
    expect(target).toEqual({ a: 1, b: 2 });
  });

  it("treats undefined as absent", () => {
    expect(_.merge({ a: 1 }, { a: undefined }).a).toBe(1);
    expect(deepMerge({ a: 1 }, { a: undefined }, LIKE_MERGE).a).toBeUndefined();
    expect(_.defaultsDeep({ a: undefined }, { a: 1 }).a).toBe(1);
    expect(deepMerge({ a: undefined }, { a: 1 }, { prefer: "self" }).a).toBeUndefined();
  });

  it("skips symbol keys and __proto__", () => {
    const odd = { [sym("a")]: 1, ["__proto__"]: { b: 2 } };
    expect(Reflect.ownKeys(_.merge({}, odd))).toEqual([]);
    expect(Reflect.ownKeys(deepMerge({}, odd))).toEqual(["__proto__", sym("a")]);
  });

  it("replaces a Map whole", () => {
    const [a, b] = [{ map: new Map([[1, 1]]) }, { map: new Map([[2, 2]]) }];
    expect([..._.merge({}, a, b).map.keys()]).toEqual([2]);
    expect([...deepMerge(a, b).map.keys()]).toEqual([1, 2]);
  });

  it.each([
    [[1]],
    [
      new (class Point {
        x = 1;
      })(),
    ],
  ])("merges an object into %j", (value) => {
    expect(deepMerge({ value }, { value: { y: 2 } })).toStrictEqual({ value: { y: 2 } });
    expect(_.merge({ value }, { value: { y: 2 } }).value).toBe(value);
    expect(value.y).toBe(2);
  });

  it("asks the customizer about every key, and takes undefined as a pass", () => {
    const asked = [];
    const merged = _.mergeWith({ a: { b: 1 } }, { a: { b: 2 }, c: 3 }, (_x, _y, key) => void asked.push(key));
    expect([asked, merged]).toEqual([["a", "b", "c"], { a: { b: 2 }, c: 3 }]);
    expect(deepMerge({ a: 1 }, { a: 2 }, () => undefined)).toStrictEqual({ a: undefined });
  });
});
