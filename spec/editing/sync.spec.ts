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
      'a: { b: 1, c: "x, y", d: "z\\n", }\ne:\n  f:\n    - 1\n',
    ],
    [
      "in brackets, with a template in quotes",
      "a:\n  c: Hi {{name}}",
      "a: {b: 1}\nz: 0\n",
      'a: {b: 1, c: "Hi {{name}}"}\nz: 0\n',
    ],
    [
      "after a block of ERB in comments",
      "c: 1",
      "a: 1\n# <% if x %>\nb: 1\n# <% end %>\n",
      "a: 1\n# <% if x %>\nb: 1\n# <% end %>\nc: 1\n",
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
      expect(isSubsequence(toYaml(target).replaceAll(" {}", ""), result)).toBe(true);
    }
  });
});

describe("syncing locale files", () => {
  const en = "en:\n  cats:\n    zero: none\n    one: a cat\n    other: cats\n";

  it.each([
    ["ja:\n  cats:\n    other: x\n", "", []],
    ["fi:\n  cats:\n    other: x\n", "", ["fi.cats.one"]],
    ["pt_BR:\n  cats: {other: x}\n", "", ["pt_BR.cats.one"]],
    ["lv:\n  cats: {other: x}\n", "", ["lv.cats.zero", "lv.cats.one"]],
    ["app:\n  cats: {other: x}\n", "app.ja.yml", []],
    ["app:\n  cats: {other: x}\n", "app.yml", ["app.cats.zero", "app.cats.one"]],
    ["ja:\n  cats: {one: x}\n", "", ["ja.cats.zero", "ja.cats.other"]],
    ["ja:\n  cats: {other: x, title: y}\n", "", ["ja.cats.zero", "ja.cats.one"]],
  ])("misses in %j, named %j, the plural forms %j", (target, targetName, paths) => {
    expect(new Sync(read(en), read(target), { targetName }).missingKeys().paths).toEqual(paths);
  });

  it.each(["ja:\n", "ja:\n  cats:\n", "ja:\n  cats: {}\n"])(
    "gives %j a new group with zero, and without one",
    (target) => {
      const result = "ja:\n  cats:\n    zero: none\n    other: cats\n";
      expect([sync(en, target), sync(en, result)]).toEqual([result, result]);
    },
  );

  it("filters a group in a new branch, but not words for numbers", () => {
    expect(sync("en:\n  a:\n    b: {one: x, other: y}\n    c: {one: x, two: y}", "ja:\n")).toBe(
      "ja:\n  a:\n    b:\n      other: y\n    c:\n      one: x\n      two: y\n",
    );
  });

  it.each([
    ["ru:\n", ["ru.cats"], ["few", "many"]],
    ["ru:\n  cats: {one: a, few: b, other: c}", ["ru.cats"], ["many"]],
    ["cs:\n  cats: {one: a, few: b, other: c}", [], []],
    ["fr:\n", [], []],
    ["ru:\n  cats: a\n", [], []],
  ])("tells for %j that the groups %j need %j", (target, incomplete, forms) => {
    const { plurals } = new Sync(read(en), read(target));
    expect([plurals.incomplete, [...plurals.lackedForms]]).toEqual([incomplete, forms]);
  });

  it.each([
    ["en", "az"],
    ["en", "fa"],
    ["en", "kn"],
    ["en", "pap-AW"],
  ])("asks from %s into %s for other alone", (from, to) => {
    const source = read(`${from}:\n  a: {one: x, other: y}`);
    expect(new Sync(source, read(`${to}:`)).missingKeys().paths).toEqual([`${to}.a.other`]);
  });

  it.each(["fr", "he"])("asks %s for no form that Rails never selects", (to) => {
    const source = read("ar:\n  a: {one: a, two: b, few: c, many: d, other: e}");
    const job = new Sync(source, read(`${to}:\n  a: {one: a, other: b}`));
    expect([job.missingKeys().paths, new Sync(read(en), read(`${to}:`)).plurals.incomplete]).toEqual([
      [],
      [],
    ]);
  });

  it("takes a menu with a form that the source's language lacks for no group", () => {
    const menu = "  a:\n    one: x\n    two: y\n    other: z\n";
    expect(sync(`en:\n${menu}`, "ja:\n")).toBe(`ja:\n${menu}`);
    expect(sync(`app:\n${menu}`, "ja:\n", { sourceName: "en.yml" })).toBe(`ja:\n${menu}`);
    expect(sync(`sl:\n${menu}`, "ja:\n")).toBe("ja:\n  a:\n    other: z\n");
    expect(new Sync(read(`en:\n${menu}`), read("ja: {a: x}")).missingKeys().blocked).toEqual(["ja.a"]);
  });

  it("takes a symbol and a string of one name for one key", () => {
    expect(sync("en:\n  :bye: Bye\n  a: {b: B, c: C}", "sv:\n  bye: Hej\n  :a:\n    :b: x\n")).toBe(
      "sv:\n  bye: Hej\n  :a:\n    :b: x\n    c: C\n",
    );
  });

  it("takes one string for a whole group", () => {
    const { paths, blocked } = new Sync(read(en), read("fi:\n  cats: kissat\n")).missingKeys();
    expect([paths, blocked]).toEqual([[], []]);
  });

  it.each(["fi.yml", "devise.fi.yml"])("finds the root of %s beside a second one", (targetName) => {
    expect(sync("en: {a: A}", "shared: {b: 1}\nfi:\n  c: C\n", { targetName })).toBe(
      "shared: {b: 1}\nfi:\n  c: C\n  a: A\n",
    );
  });

  it("matches the other roots of the source by their names", () => {
    const names = { sourceName: "en.yml", targetName: "fi.yml" };
    expect(sync("en: {a: A}\nshared: {b: B}", "fi:\nshared:\n", names)).toBe(
      "fi:\n  a: A\nshared:\n  b: B\n",
    );
  });

  it("leaves a root that is no language where the target has it too", () => {
    expect(sync("shared: {a: 1}", "fi: {}\nshared: {}\n", { targetName: "fi.yml" })).toBe(
      "fi: {}\nshared:\n  a: 1\n",
    );
    expect(sync("texts: {a: 1}", "fi: {}\nshared: {}\n", { targetName: "fi.yml" })).toBe(
      "fi:\n  a: 1\nshared: {}\n",
    );
  });

  it("takes no other file's name for a language", () => {
    expect(sync("db: {a: 1}", "app: {}\ndb: {}\n", { targetName: "app.yml" })).toBe("app: {}\ndb:\n  a: 1\n");
  });

  it("keeps single roots apart on request", () => {
    expect(sync("a: {x: 1}", "b: {y: 1}\n", { keepsRoots: true })).toBe("b: {y: 1}\na:\n  x: 1\n");
  });

  it.each([
    [["fi.a"], ["fi.b.hint", "fi.v1.2"]],
    [
      ["en.a.hint", "b"],
      ["fi.a.name", "fi.v1.2"],
    ],
    [["*.*.hint", "v1.2"], ["fi.a.name"]],
    [["*.hint"], ["fi.a.name", "fi.v1.2"]],
    [["hint"], ["fi.a.hint", "fi.a.name", "fi.b.hint", "fi.v1.2"]],
  ])("ignores %j", (ignore, paths) => {
    const source = read("en: {a: {hint: 1, name: 2}, b: {hint: 3}, v1.2: 4}");
    expect(new Sync(source, read("fi:"), { ignore }).missingKeys().paths).toEqual(paths);
  });

  it("keeps the value of a last block that has no newline", () => {
    expect(sync("a: x\nb: 1", "a: |\n  moi")).toBe("a: |-\n  moi\nb: 1\n");
  });

  it("does not replace an alias to make room for keys", () => {
    expect(() => sync("a:\nb: {c: 1}", "a: &a\nb: *a\n")).toThrow("b would have to be rewritten");
  });
});

describe("writing YAML as it was written", () => {
  const rewrite = (text) => writeData(read(text).hash, "yaml");

  it.each([
    "on: yes\nyes: ~\n3.1: 0644\n3.10: 22:22\n1: 1_000\n'1': 2020-1-2\n:a: \"\\x41\"\nb:\nc: !!str 1\nd: !!str\n",
    "a: >-\n  one\n  two\n\n  three\nb:\n  - |+\n    x\n\n  - |2-\n       y\n    z\n  -\n",
    "a: 'one\n\n  two'\nb: one\n  two\n? c\n  d\n: 1\n",
    'a: <%= "x #{y}" %>\nb:\n  - <%= 1 %> and <%= "x #{y}" %>/<%= "z #{y}" %>.log\n  - <% open\n',
    "a: !Ref b\nc: !reset []\nd: !If\n  - !<tag:x,2020:y> e\n  - !reset\nf: !ruby/regexp /a++/\ng: !!binary /w==\n",
    'a: {{ name }}\nb: "<%= ENV["X"] %>"\nc: <%= a ? "x" : "y" %>\n{{ key }}: "{{ d | default "e" }}"\n',
    'a: "one\n  {% if b %}\n  c: d\n  {% endif %}"\ne: one\n  {% f %}\n  two\n',
  ])("leaves %j as it is", (text) => {
    expect(rewrite(text)).toBe(text);
  });

  it("does not turn a << that is data into a merge key", () => {
    expect(rewrite("a: &a [{b: 1}]\n<<: *a")).toBe('a:\n  - b: 1\n!!str "<<":\n  - b: 1\n');
  });

  it("splits a list at its own commas, and not at those of a tag", () => {
    expect(rewrite('a: [<%= f(1, 2) %>, "<%", "%>"]')).toBe('a:\n  - <%= f(1, 2) %>\n  - "<%"\n  - "%>"\n');
  });

  it("moves a block to its new indentation", () => {
    expect(rewrite("a:\r\n    b: |4 # note\r\n          x\r\n        y\r\n")).toBe(
      "a:\n  b: |2\n      x\n    y\n",
    );
  });
});
