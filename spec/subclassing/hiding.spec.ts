// Runs each cell of the table under "Hiding a value" in docs/subclassing.md.
import { format } from "node:util";
import { asJson, inspect, p, pp, prettyInspect, RubyHash, RubySet, toJson, toS } from "../../src";
import { snapshotSerializer } from "../../src/testing";
import { toYaml } from "../../src/yaml";
import { read } from "../docs/extract";

function logged(print) {
  const log = jest.spyOn(console, "log").mockImplementation(() => {});
  try {
    print();
    return log.mock.calls.map((args) => format(...args)).join("\n");
  } finally {
    log.mockRestore();
  }
}

function messageOf(action) {
  try {
    action();
  } catch (error) {
    return error.message;
  }
  throw new Error("nothing was thrown");
}

const PRINTERS = {
  inspect,
  p: (value) => logged(() => p(value)),
  "console.log": (value) => logged(() => console.log(value)),
  toS,
  String,
  FrozenError: (hash) => messageOf(() => hash.freeze().clear()),
  "JSON.stringify": JSON.stringify,
  toJson,
  asJson: (value) => JSON.stringify(asJson(value)),
  pp: (value) => logged(() => pp(value)),
  prettyInspect,
  toYaml,
  toQuery: (hash) => hash.toQuery(),
  snapshotSerializer: (value) => snapshotSerializer.serialize(value, { indent: " " }, ""),
};

const SECRET = "hunter2";

function hidingBy(override, Base = RubyHash) {
  class Login extends Base {
    [override]() {
      return "***";
    }
  }
  Object.freeze(Login.prototype);
  return new Login(Base === RubyHash ? { password: SECRET } : [SECRET]);
}

const namesIn = (cell) => [...cell.matchAll(/`(.*?)`/g)].map(([, name]) => name);
const [[, ...heads], , ...rows] = /^\| Printer .*(\n\|.*)+/m
  .exec(read("docs/subclassing.md"))[0]
  .split("\n")
  .map((row) => row.split("|").slice(1, -1));
const cells = rows.flatMap(([printers, ...verdicts]) =>
  namesIn(printers).flatMap((printer) =>
    verdicts.map((cell, i) => [printer, namesIn(heads[i])[0], cell.trim()]),
  ),
);

it("the table has each printer and each override", () => {
  expect(cells).toHaveLength(4 * Object.keys(PRINTERS).length);
});

it.each(cells)("%s, with an override of %s: %p", (printer, override, verdict) => {
  const values = [hidingBy(override), RubyHash.of("in", hidingBy(override))];
  const expected = { hides: [false, false], "unless nested": [false, true], "": [true, true] }[verdict];
  expect(values.map((value) => PRINTERS[printer](value).includes(SECRET))).toEqual(expected);
});

it("pp obeys a set's inspect, and toJson its toString", () => {
  expect([prettyInspect(hidingBy("inspect", RubySet)), toJson(hidingBy("toString", RubySet))]).toEqual([
    "***\n",
    '"***"',
  ]);
});

it.each([undefined, "a species"])(
  "a copy keeps a printer that was assigned over an override, with %s",
  (species) => {
    class Open extends RubyHash {
      static [Symbol.species] = species && this;
      toJSON() {
        return this.toObject();
      }
    }
    const hash = Object.assign(new Open({ password: SECRET }), { toJSON: () => "***" });
    expect(JSON.stringify([hash.dup().dup(), hash.merge({})])).toBe('["***","***"]');
  },
);

it("withIndifferentAccess drops a nested subclass's overrides", () => {
  expect(inspect(RubyHash.of("in", hidingBy("inspect")).withIndifferentAccess())).toContain(SECRET);
});

describe.each([
  ["a method", () => hidingBy("inspect")],
  [
    "an arrow field",
    () => Object.assign(new (class extends RubyHash {})({ password: SECRET }), { inspect: () => "***" }),
  ],
])("an inspect that is %s", (_name, make) => {
  it("is obeyed by errors and by p", () => {
    expect([
      PRINTERS.FrozenError(make()).split(": ")[1],
      messageOf(() => new RubyHash().fetch(make())),
      PRINTERS.p(make()),
    ]).toEqual(["***", "key not found: ***", "***"]);
  });

  it("keeps bury from quoting a value", () => {
    expect(messageOf(() => RubyHash.of("in", make()).bury("in", "password", "length", 0))).toBe(
      'cannot bury at ["in", "password", "length"]: ["in", "password"] has an instance of String',
    );
  });
});
