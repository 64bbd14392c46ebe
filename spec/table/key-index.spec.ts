import { RubyHash } from "../../src";
import { range } from "../support/fixtures";

describe("keys that V8's Map would all put in one bucket", () => {
  it.each([
    ["bigints with the same low bits", (i) => BigInt(i + 1) << 64n],
    ["huge strings of one length", (i) => `${i}`.padStart(17_000, "x")],
  ])("%s are found, and stay out of the Map", (_name, key) => {
    const spy = jest.spyOn(Map.prototype, "set");
    const hash = RubyHash.from(range(50).map((i) => [key(i), i]));
    const mapped = spy.mock.calls.filter(([stored]) => stored === key(49)).length;
    spy.mockRestore();
    expect(mapped).toBe(0);
    expect(range(51).map((i) => hash.get(key(i)))).toEqual([...range(50), undefined]);
  });
});
