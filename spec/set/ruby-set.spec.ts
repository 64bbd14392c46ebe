import { ArgumentError, float, FrozenError, RubyHash, RubySet, RuntimeError } from "../../src";
import { keyClass, range } from "../support/fixtures";
import "../support/matchers";

const set = (...members) => new RubySet(members);

describe("a RubySet", () => {
  it("holds members by eql, in order", () => {
    expect(set([1], { a: 1 }, [1n], new Map([["a", 1]]), null, undefined, 1, float(1))).toPrint(
      'Set[[1], {"a" => 1}, nil, 1, 1.0]',
    );
  });

  it("adds, deletes and clears in place", () => {
    const members = new RubySet();
    expect(members.add([1]).add([2]).delete([1]).delete([9])).toBe(members);
    expect([members.includes([2]), members.includes([1]), members.size, members.length]).toEqual([
      true,
      false,
      1,
      1,
    ]);
    expect(members.clear().isEmpty()).toBe(true);
  });

  it.each([
    ["union", "Set[[1], [2], [3]]"],
    ["intersection", "Set[[2]]"],
    ["difference", "Set[[1]]"],
    ["symmetricDifference", "Set[[1], [3]]"],
    ["intersects", "true"],
    ["isDisjointFrom", "false"],
  ])("takes any iterable in %s, and stays as it is", (method, expected) => {
    const mine = set([1], [2]).freeze();
    for (const other of [set([2], [3]), new Set([[2], [3]]), [[2], [3]], [[2], [3]].values()])
      expect(mine[method](other)).toPrint(expected);
    expect(() => mine[method](1)).toRaise(ArgumentError, "value must be enumerable");
  });

  it("compares with either kind of set", () => {
    const answers = (other) =>
      ["equals", "eql", "isSubsetOf", "isProperSubsetOf", "isSupersetOf", "isProperSupersetOf"].filter(
        (method) => set(1, 2)[method](other),
      );
    expect(answers(new Set([2, 1]))).toEqual(["equals", "eql", "isSubsetOf", "isSupersetOf"]);
    expect(answers(set(1))).toEqual(["isSupersetOf", "isProperSupersetOf"]);
    expect(answers(set(1, 2, 3))).toEqual(["isSubsetOf", "isProperSubsetOf"]);
    expect(answers(set(1, 3))).toEqual([]);
    expect(() => set().isSubsetOf([])).toRaise(ArgumentError, "value must be a set");
  });

  it("works as a key and as a member", () => {
    expect(RubyHash.of(set(set(1, 2)), "found").get(set(set(2, 1)))).toBe("found");
  });

  it("is enumerable, and yields one value", () => {
    expect(set(1, 2).map((...args) => args)).toEqual([[1], [2]]);
    expect([...set(2, 1)]).toEqual([2, 1]);
    expect(JSON.stringify(set(set(1)))).toBe("[[1]]");
  });

  it("refuses changes when frozen, unlike its dup", () => {
    const frozen = set(1).freeze();
    for (const method of ["add", "delete", "clear"])
      expect(() => frozen[method](1)).toRaise(FrozenError, "can't modify frozen Set: Set[1]");
    expect([frozen.dup().add(2), frozen]).toPrint("[Set[1, 2], Set[1]]");
  });

  it("refuses a new member inside a block", () => {
    const members = set(1);
    expect(() => members.each(() => members.add(2))).toRaise(
      RuntimeError,
      "can't add a new item into set during iteration",
    );
  });

  it("is left as it was by a replace that freezes it on the way", () => {
    const members = set(1);
    const Freezer = keyClass(() => members.freeze().size);
    expect(() => members.replace([new Freezer()])).toThrow(FrozenError);
    expect(members).toPrint("Set[1]");
  });

  it("looks members up by the rules of the larger side, as Ruby does", () => {
    const [byIdentity, byContent] = [set().compareByIdentity().add([1]), set([1])];
    expect([byIdentity.isSupersetOf(byContent), byContent.isSubsetOf(byIdentity)]).toEqual([false, false]);
    expect([byIdentity.isSubsetOf(byContent), byContent.isSupersetOf(byIdentity)]).toEqual([true, true]);
  });

  it("reads no more of a native set than intersects needs", () => {
    const Key = keyClass();
    const native = new Set([...range(100).map((id) => new Key(id)), "a"]);
    expect([set("a").intersects(native), set("b").intersects(native), Key.calls]).toEqual([true, false, 0]);
    expect(set(new Key(0)).intersects(native)).toBe(true);
    expect(Key.calls).toBeLessThan(5);
  });

  it("prints itself inside itself", () => {
    const members = set(1);
    expect(members.add(members)).toPrint("Set[1, Set[...]]");
  });
});
