import fc from "fast-check";
import { RubyFloat, RubyHash, RubySet } from "../../src/index";
import { inspect, parseJson, parseRuby, prettyInspect, toJson } from "../../src/index";
import { parseYaml, toYaml } from "../../src/yaml";
import { floats, joined, jsonValues, mutated, rubyValues, sample, yamlValues } from "../formats/samples";
import { startRuby } from "./ruby";

// Values cross over in a form that relies on none of the code under test, with floats as their bits.
const BRIDGE = `
  require "json"; require "yaml"; require "pp"; require "date"
  $VERBOSE = nil
  def unpack((kind, data))
    case kind
    when "plain" then data
    when "integer" then Integer(data)
    when "float" then [data].pack("H*").unpack1("G")
    when "symbol" then data.to_sym
    when "time" then Time.at(Rational(Integer(data), 1000)).utc
    when "array" then data.map { unpack(_1) }
    when "set" then data.map { unpack(_1) }.to_set
    when "hash" then data.to_h { |key, value| [unpack(key), unpack(value)] }
    end
  end
  def pack(value)
    case value
    when Integer then ["integer", value.to_s]
    when Float then ["float", value.nan? ? "nan" : [value].pack("G").unpack1("H*")]
    when Symbol then ["symbol", value.to_s]
    when Time then ["time", (value.to_r * 1000).floor.to_s]
    when Date then pack(Time.utc(value.year, value.month, value.day))
    when Array then ["array", value.map { pack(_1) }]
    when Set then ["set", value.map { pack(_1) }]
    when Hash then ["hash", value.map { |key, item| [pack(key), pack(item)] }]
    when String then ["plain", value.dup.force_encoding("UTF-8").tap { raise "bytes" unless _1.valid_encoding? }]
    else ["plain", value]
    end
  end
  def batch(request)
    code, inputs = JSON.parse(request)
    action = eval("->(input) { #{code} }")
    JSON.generate(inputs.map { |input| begin; action.(input); rescue StandardError, SyntaxError; "error"; end })
  end`;

function pack(value) {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return ["integer", String(value)];
  if (typeof value === "number" || value instanceof RubyFloat) {
    const bits = Buffer.alloc(8);
    bits.writeDoubleBE(Number(value));
    return ["float", Number.isNaN(value) ? "nan" : bits.toString("hex")];
  }
  if (typeof value === "symbol") return ["symbol", value.description];
  if (value instanceof Date) return ["time", String(value.getTime())];
  if (Array.isArray(value)) return ["array", value.map(pack)];
  if (value instanceof RubySet) return ["set", [...value].map(pack)];
  if (value instanceof RubyHash) return ["hash", [...value].map((pair) => pair.map(pack))];
  return ["plain", value];
}

jest.setTimeout(60_000);

let ruby;
beforeAll(async () => {
  ruby = await startRuby();
  ruby.run(BRIDGE);
});

const inRuby = (code, inputs) => JSON.parse(ruby.call("batch", JSON.stringify([code, inputs])));
const writtenByRuby = (code, values) => inRuby(`value = unpack(input); ${code}`, values.map(pack));
const readByRuby = (code, texts) => inRuby(`pack(${code})`, texts);

function readByUs(parse, text, options = {}) {
  try {
    return pack(parse(text, { keepFloats: true, ...options }));
  } catch (error) {
    if (error.name !== "ParseError") throw error;
    return "error";
  }
}

function expectSame(inputs, ours, theirs) {
  expect(theirs.filter((answer) => answer !== "error").length).toBeGreaterThan(inputs.length / 20);
  const differences = inputs
    .map((input, i) => ({ input, ours: JSON.stringify(ours[i]), ruby: JSON.stringify(theirs[i]) }))
    .filter((answers) => answers.ours !== answers.ruby)
    .sort((a, b) => a.input.length - b.input.length)
    .map((answers) => `${JSON.stringify(answers.input)}: ${answers.ours}, in Ruby ${answers.ruby}`);
  expect(differences.slice(0, 8)).toEqual([]);
}

function expectSameReading(parse, code, texts, options) {
  const ours = texts.map((text) => readByUs(parse, text, options));
  expectSame(texts, ours, readByRuby(code, texts));
}

function expectSameWriting(write, code, values) {
  expectSame(
    values.map((value) => inspect(value)),
    values.map((value) => write(value)),
    writtenByRuby(code, values),
  );
}

function expectWeReadRubys(parse, code, values) {
  const texts = writtenByRuby(code, values);
  expectSame(
    texts,
    texts.map((text) => readByUs(parse, text)),
    values.map(pack),
  );
}

function expectRubyReadsOurs(write, code, values) {
  const texts = values.map((value) => write(value));
  expectSame(texts, values.map(pack), readByRuby(code, texts));
}

describe("JSON", () => {
  const values = sample(jsonValues, 150);

  it("is written as JSON.generate and pretty_generate write it", () => {
    expectSameWriting(toJson, "JSON.generate(value)", values);
    expectSameWriting((value) => toJson(value, { pretty: true }), "JSON.pretty_generate(value)", values);
  });

  it("has Ruby's digits for floats", () => {
    expectSameWriting(toJson, "JSON.generate(value)", sample(floats, 3000));
  });

  it("goes to Ruby and back", () => {
    expectRubyReadsOurs(toJson, "JSON.parse(input)", values);
    expectWeReadRubys(parseJson, "JSON.pretty_generate(value)", values);
  });

  it("is accepted or refused as in Ruby after damage", () => {
    // Ruby's strings cannot hold a lone surrogate.
    const texts = sample(mutated(jsonValues.map((value) => toJson(value))), 600);
    expectSameReading(
      parseJson,
      "JSON.parse(input)",
      texts.filter((text) => !/\p{Cs}|^\ufeff|\\ud/iu.test(text)),
    );
  });
});

describe("Ruby literals", () => {
  const values = sample(rubyValues, 150);

  it.each([79, 30, 4])("are laid out as pp does at width %i", (width) => {
    expectSameWriting((value) => prettyInspect(value, { width }), `PP.pp(value, +"", ${width})`, values);
  });

  it("writes a symbol with U+0085 as pp does", () => {
    expectSameWriting(prettyInspect, "value.pretty_inspect", [Symbol.for("\x85")]);
  });

  it("go to Ruby and back", () => {
    ruby.run("Infinity = Float::INFINITY");
    expectRubyReadsOurs(prettyInspect, "eval(input)", values);
    expectWeReadRubys(parseRuby, "value.inspect", values);
    expectWeReadRubys(parseRuby, 'PP.pp(value, +"", 20)', values);
  });

  it("mean what they mean in Ruby, wherever they are accepted", () => {
    const escapes = joined([..."\\\\\\\\ abcenstux0147C-{}#$'\"\n[]", "\r\n", "u00e9", "xC3\\xA9"], 6);
    const delimiters = fc.constantFrom('""', "''", ':""', "%w[]", "%W[]", "%i[]", "%q{}", "%()");
    const literals = fc.oneof(
      fc.tuple(delimiters, escapes).map(([marks, inside]) => marks.slice(0, -1) + inside + marks.at(-1)),
      joined([..."00112789__..eExXbod+-f"], 6),
      joined([..."a?!=<>[]+-*@$~"], 3).map((name) => `{:${name} => 1}`),
    );
    const texts = sample(literals, 2000).filter((text) => readByUs(parseRuby, text) !== "error");
    expect(texts.length).toBeGreaterThan(500);
    expectSameReading(parseRuby, "eval(input)", texts);
  });
});

describe("YAML", () => {
  const values = sample(yamlValues, 150);
  const load = "YAML.unsafe_load(input)";

  it("is read by Ruby as the value that was written", () => {
    expectRubyReadsOurs(toYaml, load, values);
  });

  it("is read as Ruby reads its own dump", () => {
    // Psych cannot read all of its own dumps, and gets some others wrong.
    const texts = writtenByRuby("YAML.dump(value)", values).filter((text) => text !== "error");
    const readings = readByRuby(load, texts);
    expectSameReading(
      parseYaml,
      load,
      texts.filter((_text, i) => readings[i] !== "error"),
    );
  });

  it("has Psych's scalars", () => {
    const two = fc.constantFrom(
      "0",
      "1",
      "00",
      "02",
      "12",
      "13",
      "23",
      "24",
      "29",
      "30",
      "31",
      "32",
      "59",
      "60",
    );
    const zone = joined(["Z", " ", "+", "-", "0", "05", "30", ":", ".", ".125"], 4);
    const dates = fc
      .tuple(fc.constantFrom("2024", "1900", "0001", "-0044"), two, two)
      .map((parts) => parts.join("-"));
    const scalars = fc.oneof(
      joined([..."000111589__,,..::+-eExboaF"], 7),
      joined(["1", "0", "59", "7", ":", ":", "_", ".", "-"], 7),
      joined([..."yYnN~.:'\"+-", "es", "o", "O", "ff", "ull", "True", "false", "inf", "NaN"], 3),
      dates,
      fc
        .tuple(dates, fc.constantFrom("T", "t", "  "), two, two, two, zone)
        .map(
          ([date, mark, hour, minute, second, rest]) => `${date}${mark}${hour}:${minute}:${second}${rest}`,
        ),
    );
    // The tag ! has a quoted text read as a plain one. Psych raises an error on .e+1, which is text here.
    const texts = sample(scalars, 1500).filter((text) => !/^[-+]?\.e/i.test(text));
    texts.push("2020-01-02T02:13:12+050", "2020-01-02 02:13:12 -00:30", "2020-01-02T24:00:00", "1__0:15._5");
    expectSameReading(
      parseYaml,
      load,
      texts.map((text) => `! ${JSON.stringify(text)}`),
    );
  });

  it("takes comments, brackets and quotes at any indentation, and ends a block as Psych does", () => {
    const texts = [
      "l:\n  -\n#old\n    x\n  - z",
      "l:\n  -\n\n#old\n\n    x\n  - z",
      "a:\n#old\n  text\nb: 1",
      'a: "x\\\n\n  z"',
      'a: "x \\\r\n \r\n\r\n  z\\\\\n\n y"',
      "rules: [{\n  name: a\n}]\nb: 1",
      "a:\n  b: [x,\ny]\n  c: 'p\nq'",
      "[-, +, &a -, {b: -}, -]",
      ...["|", ">", "|+", "|-"].flatMap((header) =>
        ["", "\n", "\n  ", "\n    ", " "].map((end) => `a: ${header}\n  moi${end}`),
      ),
      "a: |+\n  ",
    ];
    expect(readByRuby(load, texts)).not.toContain("error");
    expectSameReading(parseYaml, load, texts);
  });

  it("reads !ruby/regexp as a RegExp that matches what Ruby's does", () => {
    const literals =
      String.raw`/a+b/i /\Aa.b\z/m /^b$/ /\Aa$/ /b\Z/ /\h{2}/ /[\h-]\H/ /a{,2}b/ /(?<x>a)\k<x>/ /\p{Lu}\-/ /a\/b/ /a(?#no)b/ /a{b/`.split(
        " ",
      );
    literals.push("/a b # note\n | \\ [ ]/x");
    const subjects = ["ab", "AAB", "a\nb", "b\n", "x\na", "a\nx", "0f", "-z", "aa", "É-", "a/b", "a{b", "  "];
    const texts = literals.map((literal) => `!ruby/regexp ${JSON.stringify(literal)}`);
    const code = `regexp = ${load}; JSON.parse(${JSON.stringify(JSON.stringify(subjects))}).map { _1[regexp] }`;
    const ours = texts.map((text) => subjects.map((subject) => parseYaml(text).exec(subject)?.[0] ?? null));
    expectSame(texts, ours, inRuby(code, texts));
  });

  it("has Psych's merge keys, tags and symbolized names", () => {
    const texts = [
      "{a: 1, <<: {a: 2, b: 3}, b: 4}",
      "{<<: [{a: 1, c: 1}, {b: 1, a: 2}], <<: {d: 1}}",
      "[{'<<': {a: 1}}, {!!str <<: {a: 1}}, {<<: 1}, {<<: [{a: 1}, 2]}, {<<: []}, {<<: ~}]",
      "[&a [{a: 1}], {<<: *a}, &a {b: 1}, {<<: *a}]",
      "a: 1\nb: 2\na: 3\n1: x\nno: y\n:s: z\n? [k, {l: 1}]\n: w",
      "[!!str 1, ! '1', !!int '1', !!float 1, !!float 1e3, !!bool 'yes', !!null '', !!binary w6k=, !ruby/sym a b]",
      "[!!set {a, b}, !!omap [a: 1, b: 2], !!pairs [a: 1], !!map {a: 1}, !!timestamp 2020-01-01]",
      "a: b\rc: 'd\u2028 e'\x85f: >\n  g\u2028  h\n  i\n",
      "a: 'x'#comment",
      "x:\n  a: 1\n  []: 2\n  [b]: 3\n  {}:\n    c: 4\n",
    ];
    expectSameReading(parseYaml, load, texts);
    const named = texts.filter((text) => !text.includes("!!set"));
    expectSameReading(parseYaml, "YAML.unsafe_load(input, symbolize_names: true)", named, {
      symbolizeNames: true,
    });
  });
});
