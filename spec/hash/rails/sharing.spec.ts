import { asJson, IndifferentHash, RubyHash, sym, toJson } from "../../../src";
import "../../support/matchers";

describe("an IndifferentHash, as in Rails,", () => {
  it.each([
    ["slice", (hash) => hash.slice("list"), false],
    ["transformKeys", (hash) => hash.transformKeys((key) => key), false],
    ["deepMerge", (hash) => new IndifferentHash().deepMerge(hash.toH()), false],
    ["deepMergeInPlace", (hash) => new IndifferentHash().deepMergeInPlace(hash.toH()), false],
    ["deepMerge of another IndifferentHash", (hash) => new IndifferentHash().deepMerge(hash), true],
    ["select", (hash) => hash.select(() => true), true],
    ["extractInPlace", (hash) => hash.extractInPlace("list"), true],
  ])("copies or shares arrays in %s", (_name, derive, isShared) => {
    const hash = new IndifferentHash({ list: [[1]] });
    const list = hash.get("list");
    const derived = derive(hash).get("list");
    expect([derived, derived === list, derived[0] === list[0]]).toEqual([[[1]], isShared, isShared]);
  });

  it("copies the arrays that a deep merge brings below the top", () => {
    const list = [1];
    const merged = new IndifferentHash({ a: { list: [] } }).deepMerge({ a: { list } });
    list.push(2);
    expect(merged).toPrint('{"a" => {"list" => [1]}}');
  });

  it("keeps its string keys inside a hash that is symbolized in place", () => {
    expect(RubyHash.of("u", new IndifferentHash({ id: 1 })).deepSymbolizeKeysInPlace()).toPrint(
      '{u: {"id" => 1}}',
    );
  });

  it("is left as it is by toOptionsInPlace, which symbolizes any other hash", () => {
    expect([new IndifferentHash({ a: 1 })["to_options!"](), RubyHash.of("a", 1).toOptionsInPlace()]).toPrint(
      '[{"a" => 1}, {a: 1}]',
    );
  });
});

describe("asJson", () => {
  class Tag {
    name = sym("new");
  }
  class Post {
    asJson(options) {
      return { tag: new Tag(), options };
    }
  }

  it("converts what an instance's own asJson gives, without applying the options again", () => {
    expect(toJson(asJson([new Post()], { only: "id", include: "tag", methods: ["m"], root: true }))).toBe(
      '[{"tag":{"name":"new"},"options":{"only":"id","include":"tag","methods":["m"],"root":true}}]',
    );
  });

  it("takes nil for its options", () => {
    expect([asJson({ a: 1 }, null), RubyHash.of("a", 1).asJson(null)]).toPrint('[{"a" => 1}, {"a" => 1}]');
  });
});

it("toQuery keeps the order of a hash at any depth inside a list", () => {
  expect(decodeURIComponent(RubyHash.from({ a: [{ h: { z: 1, y: 2 } }] }).toQuery())).toBe(
    "a[][h][z]=1&a[][h][y]=2",
  );
});
