import fc from "fast-check";
import { parse, parseDocument } from "yaml";
import { deepMerge, eql, parseJson, toJson } from "../../src/index";
import { parseYaml, toYaml } from "../../src/yaml";
import { Sync } from "../../src/editing/sync/sync-text";
import { config, Dice, IN_LIST, override } from "../editing/configs";
import { LabelledConfig } from "../editing/labelled-configs";
import { TemplatedConfig } from "../editing/templated-configs";
import { jsonData, mergeJson, mergeYaml, read } from "../editing/support";
import { sample } from "../formats/samples";
import { startRuby } from "./ruby";

// The merge that is expected is Ruby's own work, from its own reading of the base.
const MODEL = `
  require "erb"; require "json"; require "yaml"
  def load_config(format, text)
    text = text.delete_prefix("\\uFEFF")
    text = ERB.new(text).result if format == "erb"
    format == "json" ? JSON.parse(text, allow_trailing_comma: true) : YAML.unsafe_load(text)
  end
  def rendered(value)
    case value
    in Hash then value.transform_values { rendered(_1) }
    in Array then value.map { rendered(_1) }
    in String then ERB.new(value).result
    else value
    end
  end
  def without_nils(value) = value.is_a?(Hash) ? value.compact.transform_values { without_nils(_1) } : value
  def deep_merge(mine, theirs, options)
    theirs.each_with_object(mine.dup) do |(key, value), merged|
      old = mine[key]
      if value.nil? && options["nil"] == "delete" then merged.delete(key)
      elsif old.is_a?(Hash) && value.is_a?(Hash) then merged[key] = deep_merge(old, value, options)
      elsif old.is_a?(Array) && value.is_a?(Array) && options["arrays"] == "concat" then merged[key] = old + value
      else merged[key] = options["nil"] == "delete" ? without_nils(value) : value
      end
    end
  end
  def verdicts(request)
    JSON.generate(JSON.parse(request).map do |format, base, override, options, result|
      if override.is_a?(String) then override = load_config(format, override)
      elsif format == "erb" then override = rendered(override)
      end
      expected = deep_merge(load_config(format, base), override, options)
      found = load_config(format, result)
      found.eql?(expected) || "#{found.inspect} is not #{expected.inspect}"
    rescue StandardError => error
      error.message
    end)
  end`;

jest.setTimeout(120_000);

let ruby;
beforeAll(async () => {
  ruby = await startRuby();
  ruby.run(MODEL);
});

const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** Whether the override reaches the value that a line belongs to. */
function touches(changes, { text, path, isHeir }) {
  if (isHeir || !path) return Boolean(isHeir);
  let part = changes;
  for (const key of path) {
    if (!isMapping(part) || key === IN_LIST) return true;
    if (!Object.hasOwn(part, key)) return false;
    part = part[key];
  }
  // The comment above a key goes only with the key.
  return /^\s*\S+ About/.test(text) ? part === null : path.length > 0;
}

function firstLostLine(lines, changes, result) {
  // Three things may change around a value: in JSON its comma, the dash that moves down from a deleted key, and
  // the header of a last block that had no newline.
  const linesOf = (text) =>
    text
      .replace(/^\ufeff/, "")
      .split(/\r?\n/)
      .map((line) => line.replace(/,(?=$| \/[/*])|(?<= [|>])[-+]/g, "").replace(/(?<=^[ -]*)-(?= )/g, " "));
  const found = linesOf(result);
  let at = 0;
  const untouched = lines
    .filter((line) => line.text !== "" && !touches(changes, line))
    .flatMap(({ text }) => linesOf(text));
  return untouched.find((line) => (at = found.indexOf(line, at) + 1) === 0);
}

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return `REFUSED: ${error.message}`;
  }
}

/** Shows the shortest case that has a fault. */
function expectNoFault(cases, faultOf) {
  const faults = cases
    .map((one, i) => ({ ...one, fault: faultOf(one, i) }))
    .filter(({ fault }) => fault)
    .sort((a, b) => a.base.text.length - b.base.text.length)
    .map(({ base, changes, options, result, fault }) =>
      [base.text, JSON.stringify([changes, options]), result, fault].join("\n~~~\n"),
    );
  expect(faults[0] ?? "").toBe("");
}

function expectRubyToAgree(format, cases) {
  const request = cases.map(({ base, changes, options, result }) => [
    format,
    base.text,
    changes,
    options,
    result,
  ]);
  const verdicts = JSON.parse(ruby.call("verdicts", JSON.stringify(request)));
  expect(cases.filter(({ base, result }) => result !== base.text).length).toBeGreaterThan(cases.length / 2);
  expectNoFault(cases, (_, i) => verdicts[i] !== true && verdicts[i]);
}

/** Without the one integer that a JS number cannot hold. */
function plainData(format, text) {
  const data = format === "json" ? parseJson(text, { allowTrailingComma: true }) : parseYaml(text);
  return JSON.parse(toJson(data), (_key, value) => (value === 2 ** 64 ? 64 : value));
}

describe.each([
  ["yaml", mergeYaml, 200],
  ["json", mergeJson, 200],
])("merging random overrides into commented %s", (format, merge, count) => {
  const cases = sample(fc.noBias(fc.integer()), count).map((seed) => {
    const dice = new Dice(seed);
    const base = config(format, dice);
    const changes = override(dice, plainData(format, base.text));
    const options = { nil: dice.pick(["overwrite", "delete"]), arrays: dice.pick(["replace", "concat"]) };
    const given = dice.oneIn(2) ? toYaml(changes) : changes;
    return { base, changes, given, options, result: attempt(() => merge(base.text, given, options)) };
  });
  const expectNone = (faultOf) => expectNoFault(cases, faultOf);

  it("gives a text in which Ruby reads the deep merge", () => {
    expectRubyToAgree(format, cases);
  });

  it("changes nothing in a second run", () => {
    expectNone(({ given, options, result }) => {
      const again = options.arrays === "concat" ? result : attempt(() => merge(result, given, options));
      return again !== result && again;
    });
  });

  it("leaves the lines that the override does not touch", () => {
    expectNone(({ base, changes, result }) => firstLostLine(base.lines, changes, result));
  });

  it("keeps the byte-order mark and the line ends", () => {
    expectNone(({ base: { mark, newline, isOpen }, result }) => {
      // A block that a deletion has left at the end needs its last newline.
      const mayBeClosed = /last\s*$/.test(result);
      const keepsEnd = mayBeClosed || result.endsWith("\n") !== isOpen;
      const keepsLineEnds = !/[\r\n]/.test(result.replaceAll(newline, ""));
      return (
        !(keepsEnd && keepsLineEnds && result.startsWith("\ufeff") === (mark !== "")) &&
        "the form has changed"
      );
    });
  });

  it("changes no byte for an empty override, or for the base itself", () => {
    expectNone(({ base: { text } }) => attempt(() => merge(text, {})) !== text && "changed by {}");
    if (format === "yaml")
      expectNone(({ base: { text } }) => attempt(() => merge(text, text)) !== text && "changed by itself");
  });

  if (format === "yaml") {
    it("keeps a file valid for the plain yaml package", () => {
      const faultOf = (text) => parseDocument(text).errors[0]?.message;
      expect(cases.filter(({ base }) => !faultOf(base.text)).length).toBeGreaterThan(cases.length / 4);
      expectNone(({ base, result }) => !faultOf(base.text) && faultOf(result));
    });

    it("can always let the heirs of an anchor follow it", () => {
      expectNone(
        ({ base, changes, options }) =>
          /^REFUSED.*/.exec(attempt(() => merge(base.text, changes, { ...options, follows: true })))?.[0],
      );
    });
  }
});

/** The first comment that no longer stands beside the item that it names, or right above it. */
function firstStrayComment(text) {
  return [...text.matchAll(/(About|Note) (\w+)( \*\/)?/g)].find(
    ({ 1: kind, 2: name, 3: isInline, index }) => {
      const before = text.slice(0, index).split("\n").at(-1);
      if (isInline) return !new RegExp(`"${name}",? /\\* $`).test(before);
      // Brackets that were empty can have opened further up.
      if (/^ *[\]}],? \/\/ $/.test(before) && kind === "Note")
        return !text.slice(0, index).includes(`"${name}"`);
      const code = kind === "Note" ? before : text.slice(index).split("\n")[1];
      return !new RegExp(`(?<!Note |About )\\b${name}\\b`).test(code);
    },
  )?.[0];
}

/** A comment may go only with its item, and an entry that is commented out only with what it is in. */
function firstLostComment(base, result) {
  const has = (word) => new RegExp(`\\b${word}\\b`).test(result);
  const own = [...base.matchAll(/(?:About|Note) ([kv]\d+)/g)]
    .filter(([, name]) => has(name))
    .map(([text]) => text);
  const topLevel = base.match(/Header|(?<=^(?:#| {2}\/\/) .*)off\d+/gm);
  return [...own, ...topLevel].find((comment) => !has(comment));
}

describe.each([
  ["yaml", mergeYaml, 250],
  ["json", (base, changes, options) => mergeJson(base, jsonData(changes), options), 150],
])("reordering, filling and deleting in %s whose comments name their items", (format, merge, count) => {
  const options = { nil: "delete" };
  const all = sample(fc.noBias(fc.integer()), count).map((seed) => {
    const { base, override: changes } = new LabelledConfig(new Dice(seed), format);
    return { base: { text: base }, changes, options, result: attempt(() => merge(base, changes, options)) };
  });
  // Brackets with comments in them cannot give way to block style.
  const cases = all.filter(
    ({ result }) => !/^REFUSED.*would mean something else inside brackets/.test(result),
  );
  const expectNone = (faultOf) => expectNoFault(cases, faultOf);

  it("is seldom refused", () => {
    expect(cases.length).toBeGreaterThan(all.length * 0.8);
  });

  it("gives the deep merge to Ruby, which runs the ERB first", () => {
    expectRubyToAgree(format === "yaml" ? "erb" : format, cases);
  });

  if (format === "yaml") {
    it("gives the deep merge to the plain yaml package", () => {
      expectNone(({ base, changes, result }) => {
        const expected = deepMerge(parse(base.text), parse(changes), options);
        return attempt(() => !eql(parse(result), expected) && `is not ${toJson(expected)}`);
      });
    });
  }

  it("changes nothing in a second run", () => {
    expectNone(
      ({ changes, result }) => attempt(() => merge(result, changes, options)) !== result && "changed",
    );
  });

  it("leaves each comment beside its item", () => {
    expectNone(({ result }) => firstStrayComment(result));
  });

  it("loses no comment of an item that stays, no header and no entry that is commented out", () => {
    expectNone(({ base, result }) => firstLostComment(base.text, result));
  });

  it("leaves no run of empty lines, and no bare dash", () => {
    expectNone(({ result }) => /\n\n\n|\n\n$|^ *-$/m.test(result) && "untidy");
  });
});

describe("merging JSON with tags into YAML with lines that print, and paragraphs of comments", () => {
  const options = { nil: "delete" };
  const cases = sample(fc.noBias(fc.integer()), 200).map((seed) => {
    const { base, changes, paragraphs } = new TemplatedConfig(new Dice(seed));
    const result = attempt(() => mergeYaml(base, changes, options));
    return { base: { text: base }, changes, paragraphs, options, result };
  });
  const expectNone = (faultOf) => expectNoFault(cases, faultOf);

  it("is never refused", () => {
    expectNone(({ result }) => result.startsWith("REFUSED"));
  });

  it("gives the deep merge to Ruby, which runs the ERB of both", () => {
    expectRubyToAgree("erb", cases);
  });

  it("changes nothing in a second run", () => {
    expectNone(({ changes, result }) => attempt(() => mergeYaml(result, changes, options)) !== result);
  });

  it("keeps or deletes each paragraph whole", () => {
    expectNone(({ paragraphs, result }) => {
      const kept = new Set(result.split(/\r?\n/).map((line) => line.trim()));
      return paragraphs.find((lines) => new Set(lines.map((line) => kept.has(line))).size > 1)?.[0];
    });
  });
});

it.each(["|", ">", "|+", "|-", "|2"])(
  "syncs after a last block %s that has no newline, and Ruby reads it as before",
  (header) => {
    for (const endsLastLine of [true, false]) {
      const result = new Sync(read("a: hi\nb: 1\n"), read(`a: ${header}\n  moi`)).text(endsLastLine);
      expect(ruby.call("YAML.load", result)).toBe('{"a" => "moi", "b" => 1}');
    }
  },
);
