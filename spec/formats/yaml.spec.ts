import fc from "fast-check";
import {
  eql,
  float,
  IndifferentHash,
  inspect,
  NestingError,
  ParseError,
  range,
  RubyHash,
  RubySet,
  sym,
} from "../../src/index";
import { parseYaml, toYaml } from "../../src/yaml";
import { sample, texts, thrownBy, yamlValues } from "./samples";

describe("parseYaml", () => {
  const scalars = "[no, On, y, 9:15, 0644, 0o17, 1_000, 1e3, 2.0, :a, 'no', ~, 18446744073709551616]";

  it("reads scalars as Ruby does", () => {
    expect(inspect(parseYaml(scalars, { keepFloats: true }))).toBe(
      '[false, true, "y", 33300, 420, "0o17", 1000, "1e3", 2.0, :a, "no", nil, 18446744073709551616]',
    );
    expect(parseYaml("2020-01-02")).toEqual(new Date("2020-01-02T00:00:00Z"));
  });

  it("reads them as YAML 1.2 with the core schema", () => {
    expect(inspect(parseYaml(scalars, { schema: "core" }))).toBe(
      '["no", "On", "y", "9:15", 644, 15, "1_000", 1000, 2, ":a", "no", nil, 18446744073709551616]',
    );
    expect(() => parseYaml("", { schema: "json" })).toThrow('invalid schema: "json"');
  });

  it.each(["", "# nothing\n", "---\n", "\ufeff"])("reads %j as nil", (text) => {
    expect(parseYaml(text)).toBeNull();
  });

  it("takes a byte-order mark, CRLF and document markers", () => {
    expect(inspect(parseYaml("\ufeff---\r\na: |\r\n  x\r\n  y\r\n...\r\n"))).toBe('{"a" => "x\\ny\\n"}');
  });

  it.each(["- 1\n- 2\n", "  a:\n  b: 2\n", "  a: 1\n  b: 2\n", "? a\n: 1\n", "%YAML 1.1\n---\na: 1\n"])(
    "reads %j the same after a byte-order mark",
    (text) => {
      expect(inspect(parseYaml(`\ufeff${text}`))).toBe(inspect(parseYaml(text)));
    },
  );

  it("reads a Ruby regexp with JavaScript's flags", () => {
    expect(parseYaml("- !ruby/regexp /\\Aa.+\\z/mi\n- !ruby/regexp /^a/")).toEqual([/^a.+$/is, /^a/m]);
  });

  it("gives an alias the very value of its anchor", () => {
    const [first, second] = parseYaml("[&a {b: 1}, *a]");
    expect(second).toBe(first);
  });

  it.each(["!ruby/hash:ActiveSupport::HashWithIndifferentAccess", "!map:HashWithIndifferentAccess"])(
    "reads %s as an IndifferentHash",
    (tag) => {
      const hash = parseYaml(`--- ${tag}\na:\n  b: 1\n`);
      expect(hash).toBeInstanceOf(IndifferentHash);
      expect(hash.dig(sym("a"), sym("b"))).toBe(1);
    },
  );

  it.each([
    ["a: !ruby/object:User\n  id: 1", "unknown tag !ruby/object:User", 1, 4],
    ["a: !Ref b", "unknown tag !Ref", 1, 4],
    ["a: 1\n---\nb: 2", "only one YAML document", 2, 1],
    ["a: 1\n...\nb: 2", "only one YAML document", 3, 1],
    ["a: *b", "has no anchor", 1, 4],
    ["&a [*a]", "inside its own anchor", 1, 5],
    ["a:\n\tb: 1", "tabs are not allowed", 2, 1],
    ["a: 1\n\ufeffb: 2", "byte-order mark", 2, 1],
    ["a: \x01", "control character", 1, 4],
    ["a: <%= b ? 1 : 2 %>", "ERB is not evaluated", 1, 4],
    ["a: !ruby/regexp /a++/", "no pattern that JavaScript can express", 1, 17],
    ["a: !ruby/regexp /[[:alpha:]]/", "no pattern that JavaScript can express", 1, 17],
    ["a: !ruby/regexp /\\Ga/", "no pattern that JavaScript can express", 1, 17],
    ["a: 1\nb:\xa02\nc: 3", "a no-break space, U+00A0, stands in column 3 of line 2", 2, 1],
    ['a: "x\nb: 1\nc: "y"', 'is the " on line 1 closed?', 3, 5],
    ["a: [1\nb: 2\nc: 3", "is the [ on line 1 closed?", 1, 5],
    ["a: !!binary /w==", "not UTF-8 text", 1, 13],
  ])("refuses %j", (text, cause, line, column) => {
    const error = thrownBy(() => parseYaml(text));
    expect(error).toBeInstanceOf(ParseError);
    expect(error.message).toContain(cause);
    expect([error.line, error.column]).toEqual([line, column]);
  });

  const chain = (count, line) =>
    Array.from({ length: count }, (_, i) => `a${i + 1}: &a${i + 1} ${line(`*a${i}`)}`);

  it.each([(alias) => `[${alias}, ${alias}]`, (alias) => `{<<: [${alias}, ${alias}]}`])(
    "refuses aliases that expand past 10 million nodes",
    (line) => {
      expect(() => parseYaml(["a0: &a0 {b: 1}", ...chain(40, line)].join("\n"))).toThrow("10 million nodes");
    },
  );

  it("counts the characters that aliases expand to", () => {
    const read = (count) => parseYaml(`a: &a [${"x".repeat(100_000)}]\nb: [${"*a, ".repeat(count)}]`);
    expect(read(5000).get("b")).toHaveLength(5000);
    expect(() => read(5001)).toThrow("aliases expand to more than 500 million characters at line 2");
  });

  it("counts the nesting that aliases add, but not that of merges", () => {
    const read = (line) => parseYaml(["a0: &a0 {b: 1}", ...chain(150, line)].join("\n"));
    expect(() => read((alias) => `[${alias}]`)).toThrow(NestingError);
    expect(() => read((alias) => `{<<: [${alias}, 1]}`)).toThrow(NestingError);
    expect(read((alias) => `{<<: ${alias}}`).dig("a150", "b")).toBe(1);
  });

  it("loads a file that uses one anchor 10,000 times", () => {
    const list = parseYaml(`- &a {b: 1}\n${"- *a\n".repeat(10_000)}`);
    expect([list.length, list.at(-1).get("b")]).toEqual([10_001, 1]);
  });
});

describe("toYaml", () => {
  it.each(["off", ":x", "1,000", "9:15", "", "~", "y", "1e3", "0o7", "2020-01-02", "a: b", " a", "- a"])(
    "quotes %j",
    (text) => {
      expect(toYaml(text)).toBe(`"${text}"\n`);
    },
  );

  it("writes every kind of hash in block style", () => {
    const value = { a: [{ b: undefined, c: float(2) }, []], d: new Map([[[1n], sym("e")]]), f: "g\nh\n" };
    expect(toYaml(value)).toBe("a:\n  - b: null\n    c: 2.0\n  - []\nd:\n  ? - 1\n  : :e\nf: |\n  g\n  h\n");
  });

  it("is read back as the same value", () => {
    const values = [...sample(yamlValues, 200), NaN, new Set([[1]]), { ["é".repeat(2000)]: 1 }];
    const changed = values.filter((value) => !eql(parseYaml(toYaml(value), { keepFloats: true }), value));
    expect(changed.map(toYaml)).toEqual([]);
  });

  it("refuses what YAML cannot hold", () => {
    const cycle = {};
    cycle.a = [cycle];
    expect(() => toYaml(cycle)).toThrow(NestingError);
    expect(() => toYaml({ a: () => 1 })).toThrow("can't write Proc as YAML");
    expect(() => toYaml("\ud800")).toThrow("lone surrogate");
    expect(() => toYaml(new Date(NaN))).toThrow("cannot hold the time");
  });
});

describe("a key in brackets", () => {
  it("is read back wherever toYaml has written a range", () => {
    const bounds = [
      fc.integer(),
      texts,
      texts.filter(Boolean).map((text) => sym(text.replaceAll("\x85", "x"))),
    ];
    const ranges = fc.oneof(...bounds.map((bound) => fc.tuple(bound, bound))).map(([a, b]) => range(a, b));
    const hashOf = (values) =>
      fc
        .array(fc.tuple(fc.oneof(ranges, texts), values), { maxLength: 3 })
        .map((pairs) => new RubyHash(pairs));
    const sets = fc.array(ranges, { maxLength: 3 }).map((members) => new RubySet(members));
    const inner = hashOf(fc.oneof(ranges, sets, yamlValues));
    for (const value of sample(hashOf(fc.oneof(inner, fc.array(inner, { maxLength: 2 }))), 100)) {
      const text = toYaml(value);
      expect([text, eql(parseYaml(text, { keepFloats: true }), value)]).toEqual([text, true]);
    }
  });

  it.each(["[b]", "&k [b]", "!!seq [b]"])("can follow another key, as %s", (key) => {
    expect(inspect(parseYaml(`g:\n  a: 1\n  # Note\n  ${key}: 2\n`))).toBe('{"g" => {"a" => 1, ["b"] => 2}}');
  });
});
