import { Data, RubyHash, RubySet, sym } from "../../src";

class Box extends Data.define("content") {}

describe("JSON.stringify of a Data", () => {
  const hiding = (container, enumerable) =>
    Object.defineProperty(container, "toJSON", { value: (key) => `hidden ${key}`, enumerable });

  it.each([true, false])("obeys a member's own toJSON, enumerable: %p", (enumerable) => {
    for (const member of [{ pin: 7 }, [7], new Map([["pin", 7]]), new Set([7]), RubyHash.of("pin", 7)]) {
      expect(JSON.stringify(new Box(hiding(member, enumerable)))).toMatch(/^\{"content":"hidden/);
    }
    const cyclic = hiding({}, enumerable);
    cyclic.self = cyclic;
    expect(JSON.stringify(new Box([cyclic]))).toBe('{"content":["hidden 0"]}');
  });

  it.each([
    ["an array", [], (list, box) => list.push(box)],
    ["a plain object", {}, (object, box) => (object.box = box)],
    ["a hash", new RubyHash(), (hash, box) => hash.set("box", box)],
    ["a member's toJSON", {}, (object, box) => (object.toJSON = () => ({ box }))],
    ["a set", new RubySet(), (set, box) => set.add(box)],
  ])("refuses a cycle through %s", (_name, container, close) => {
    const box = new Box(new Box(container));
    close(container, box);
    for (const start of [box, container]) expect(() => JSON.stringify(start)).toThrow("circular structure");
  });

  it("lets a replacer cut a cycle", () => {
    const node = { name: sym("a") };
    node.parent = new Box(node);
    const cut = (key, value) => (key === "parent" ? undefined : value);
    expect([node.parent, new Box(node)].map((box) => JSON.stringify(box, cut))).toEqual(
      Array(2).fill('{"content":{"name":"a"}}'),
    );
  });

  it("shows a replacer the class of each one inside, and asks a subclass's toJSON", () => {
    class Secret extends Box {
      toJSON() {
        return "hidden";
      }
    }
    const shared = new Box(sym("a"));
    const tagged = (_key, value) => (value instanceof Box ? ["Box", value.content] : value);
    expect(JSON.stringify(new Box([shared, shared, new Secret(7)]), tagged)).toBe(
      '["Box",[["Box","a"],["Box","a"],"hidden"]]',
    );
  });
});
