import fc from "fast-check";
import { writeData } from "../../src/cli/documents";
import { Sync } from "../../src/editing/sync/sync-text";
import { eql, RubyHash } from "../../src/index";
import { parseYaml, toYaml } from "../../src/yaml";
import { sample, yamlValues } from "../formats/samples";
import { read } from "./support";

const sync = (source, target, options) => new Sync(read(source), read(target), options).text(true);

function isSubsequence(part, whole) {
  let at = 0;
  return [...part].every((char) => (at = whole.indexOf(char, at) + 1) > 0);
}

const DEFAULTS = "base: &base\n  a: 1\n  deep:\n    b: 2\n";

describe("adding keys to YAML", () => {
  it.each([
    [
      "at any depth",
      "a: {b: {c: 1, d: 2}, e: 3}\nf: 4",
      "a:\n  b:\n    c: x # mine\n\n# end\nz: 0\n",
      "a:\n  b:\n    c: x # mine\n    d: 2\n  e: 3\n\n# end\nz: 0\nf: 4\n",
    ],
    [
      "with the target's indentation and line ends",
      "a: {c: {d: 1}}",
      "a:\r\n    b: 1",
      "a:\r\n    b: 1\r\n    c:\r\n        d: 1\r\n",
    ],
    [
      "as the source writes them",
      "on: 3.10\nyes: 'x'\nno: 0644",
      '"no": 1\nz: 0\n',
      "\"no\": 1\nz: 0\non: 3.10\nyes: 'x'\n",
    ],
    ["under an empty key", "a: {b: 1}\nc: {d: 2}", "a: # soon\nc:", "a: # soon\n  b: 1\nc:\n  d: 2\n"],
    ["to a file of comments", "a: 1", "\ufeff# soon", "\ufeff# soon\na: 1\n"],
    ["before an end marker", "a: 1", "---\n...\n", "---\na: 1\n...\n"],
    ["after a byte-order mark", "a: 1", "\ufeffb: 1\n", "\ufeffb: 1\na: 1\n"],
    ["after a byte-order mark and an indent", "a: 1", "\ufeff  b: 1\n", "\ufeff  b: 1\n  a: 1\n"],
    [
      "with the whole of their ERB",
      'a: <%= "x #{y}" %> # note',
      "b: <%= 1 # one %>\n",
      'b: <%= 1 # one %>\na: <%= "x #{y}" %>\n',
    ],
    [
      "in brackets",
      "a:\n  c: x, y\n  d: |\n    z\ne: {f: [1]}",
      "a: { b: 1, }\ne: {}\n",
      'a: { b: 1, c: "x, y", d: "z\\n", }\ne: {f: [1]}\n',
    ],
    ["under an empty key in brackets", "a: {b: 1}\nc: 2", "{a: , c: 0}", "{a: {b: 1}, c: 0}"],
    ["after a list", "b: 1", "a:\n- x: 1\n  y:\n", "a:\n- x: 1\n  y:\nb: 1\n"],
    [
      "after a block that keeps its blank lines",
      "b: 1",
      "a: |+\n  x\n\n# end\n",
      "a: |+\n  x\n\nb: 1\n# end\n",
    ],
    [
      "after comments that a block would swallow",
      "b: |\n  x\n",
      "a: 1\n\n   # old\n",
      "a: 1\n\n   # old\nb: |\n  x\n",
    ],
    ["before blank lines that a block would swallow", "b: |+\n  x\n", "a: 1\n\n", 'a: 1\nb: "x\\n"\n\n'],
    [
      "beside an alias",
      "base: {a: 1}\ndev: {c: 3}",
      `${DEFAULTS}dev: *base # same\n`,
      `${DEFAULTS}dev:\n  <<: *base # same\n  c: 3\n`,
    ],
    [
      "beside an alias in brackets",
      "x: 0\nb: {d: 2}",
      "{x: &a {c: 1}, b: *a}",
      "{x: &a {c: 1}, b: {<<: *a, d: 2}}",
    ],
    [
      "over what is inherited",
      "dev: {a: 9, deep: {c: 3}}",
      `${DEFAULTS}dev:\n  <<: *base\n`,
      `${DEFAULTS}dev:\n  <<: *base\n  deep:\n    b: 2\n    c: 3\n`,
    ],
    [
      "once, where they are inherited",
      `${DEFAULTS}  c: 3\ndev:\n  <<: *base\nlive:\n  <<: *base\n  c: 4\n`,
      `${DEFAULTS}dev:\n  <<: *base\nlive:\n  <<: *base\n`,
      `${DEFAULTS}  c: 3\ndev:\n  <<: *base\nlive:\n  <<: *base\n  c: 4\n`,
    ],
    ["below single root keys", "en:\n  a: A\n  b: B\n", "no:\n  a: x\n", "no:\n  a: x\n  b: B\n"],
    ["below an empty root key", "en:\n  a: A\n", "fi:\n", "fi:\n  a: A\n"],
    [
      "below root keys, inherited",
      "en:\n  a: &a {x: 1, y: 2}\n  b: *a\n",
      "fi:\n  a: &a {x: 0}\n  b: *a\n",
      "fi:\n  a: &a {x: 0, y: 2}\n  b: *a\n",
    ],
    ["beside a single key that is no root", "a: 1", "b: 2\n", "b: 2\na: 1\n"],
  ])("adds them %s", (_name, source, target, expected) => {
    expect(sync(source, target)).toBe(expected);
    expect(sync(source, expected)).toBe(expected);
  });

  it("refuses to change a value that the target has", () => {
    const target = "base: &base\n  a: 1\ndev:\n  b: mine\n  <<: *base\n";
    expect(() => sync("base: {b: 2}", target)).toThrow("dev.b would have another value");
  });

  it("refuses a key that Ruby would take for one that the target has", () => {
    const [source, target] = ["en:\n  a:\n    no: Nope\n", "fi:\n  a:\n    false: Ei\n"];
    expect(() => sync(source, target)).toThrow("fi.a.no would replace fi.a.false");
    const core = (text) => read(text, { schema: "core" });
    expect(new Sync(core(source), core(target)).text(true)).toBe(`${target}    no: Nope\n`);
    expect(sync("on: 1\nyes: 2", "on: 3\n")).toBe("on: 3\nyes: 2\n");
  });

  it("gives what a deep merge gives, by insertion alone", () => {
    const branch = (inner) => fc.dictionary(fc.constantFrom("a", "b", "c"), inner, { maxKeys: 3 });
    const leaves = yamlValues.map((value) => (value instanceof RubyHash ? [value] : value));
    const trees = branch(fc.oneof(leaves, branch(fc.oneof(leaves, branch(leaves))))).map((tree) => ({
      ...tree,
      y: 1,
      z: 1,
    }));
    for (const [source, target] of sample(fc.tuple(trees, trees), 60)) {
      const result = sync(toYaml(source), toYaml(target));
      const merged = RubyHash.deepFrom(target).deepMerge(source, { prefer: "self" });
      expect([result, eql(parseYaml(result, { keepFloats: true }), merged)]).toEqual([result, true]);
      expect(isSubsequence(toYaml(target), result)).toBe(true);
    }
  });
});

describe("writing YAML as it was written", () => {
  const rewrite = (text) => writeData(read(text).hash, "yaml");

  it.each([
    "on: yes\nyes: ~\n3.1: 0644\n3.10: 22:22\n1: 1_000\n'1': 2020-1-2\n:a: \"\\x41\"\nb:\nc: !!str 1\nd: !!str\n",
    "a: >-\n  one\n  two\n\n  three\nb:\n  - |+\n    x\n\n  - |2-\n       y\n    z\n  -\n",
    "a: 'one\n\n  two'\nb: one\n  two\n? c\n  d\n: 1\n",
    'a: <%= "x #{y}" %>\nb:\n  - <%= 1 %> and <%= "x #{y}" %>/<%= "z #{y}" %>.log\n  - <% open\n',
  ])("leaves %j as it is", (text) => {
    expect(rewrite(text)).toBe(text);
  });

  it("does not turn a << that is data into a merge key", () => {
    expect(rewrite("a: &a [{b: 1}]\n<<: *a")).toBe('a:\n  - b: 1\n!!str "<<":\n  - b: 1\n');
  });

  it("moves a block to its new indentation", () => {
    expect(rewrite("a:\r\n    b: |4 # note\r\n          x\r\n        y\r\n")).toBe(
      "a:\n  b: |2\n      x\n    y\n",
    );
  });
});
