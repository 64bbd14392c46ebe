import { hashPrograms } from "../hash-steps";
import { checkPrograms, methodsOf } from "../runner";
import { methodsCalled } from "../terms";

test("random programs over several hashes, which call every method of Hash, do as in Ruby", () => {
  methodsCalled.clear();
  checkPrograms(150, hashPrograms);
  expect(methodsOf("Hash").filter((name) => !methodsCalled.has(name))).toEqual([]);
});
