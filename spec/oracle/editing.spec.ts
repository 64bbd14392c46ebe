import fc from "fast-check";
import { toYaml } from "../../src/yaml";
import { Sync } from "../../src/editing/sync/sync-text";
import { config, Dice, IN_LIST, override } from "../editing/configs";
import { mergeJson, mergeYaml, read } from "../editing/support";
import { sample } from "../formats/samples";
import { startRuby } from "./ruby";

// The merge that is expected is Ruby's own work, from its own reading of the base.
const MODEL = `
  require "json"; require "yaml"
  def load_config(format, text)
    text = text.delete_prefix("\\uFEFF")
    format == "json" ? JSON.parse(text, allow_trailing_comma: true) : YAML.unsafe_load(text)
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
  const untouched = lines.filter((line) => !touches(changes, line)).flatMap(({ text }) => linesOf(text));
  return untouched.find((line) => (at = found.indexOf(line, at) + 1) === 0);
}

describe.each([
  ["yaml", mergeYaml, 200],
  ["json", mergeJson, 200],
])("merging random overrides into commented %s", (format, merge, count) => {
  const attempt = (action) => {
    try {
      return action();
    } catch (error) {
      return `REFUSED: ${error.message}`;
    }
  };
  const cases = sample(fc.noBias(fc.integer()), count).map((seed) => {
    const dice = new Dice(seed);
    const base = config(format, dice);
    const changes = override(dice);
    const options = { nil: dice.pick(["overwrite", "delete"]), arrays: dice.pick(["replace", "concat"]) };
    const given = dice.oneIn(2) ? toYaml(changes) : changes;
    return { base, changes, options, result: attempt(() => merge(base.text, given, options)) };
  });
  const expectNone = (faultOf) => {
    const faults = cases
      .map((one, i) => ({ ...one, fault: faultOf(one, i) }))
      .filter(({ fault }) => fault)
      .sort((a, b) => a.base.text.length - b.base.text.length)
      .map(({ base, changes, options, result, fault }) =>
        [base.text, JSON.stringify([changes, options]), result, fault].join("\n~~~\n"),
      );
    expect(faults[0] ?? "").toBe("");
  };

  it("gives a text in which Ruby reads the deep merge", () => {
    const request = cases.map(({ base, changes, options, result }) => [
      format,
      base.text,
      changes,
      options,
      result,
    ]);
    const verdicts = JSON.parse(ruby.call("verdicts", JSON.stringify(request)));
    expect(cases.filter(({ base, result }) => result !== base.text).length).toBeGreaterThan(cases.length / 2);
    expectNone((_, i) => verdicts[i] !== true && verdicts[i]);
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
    it("can always let the heirs of an anchor follow it", () => {
      expectNone(
        ({ base, changes, options }) =>
          /^REFUSED.*/.exec(attempt(() => merge(base.text, changes, { ...options, follows: true })))?.[0],
      );
    });
  }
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
