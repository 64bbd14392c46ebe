import fc from "fast-check";
import { float, sym } from "../../../src";
import { checkPrograms, ruby } from "../runner";
import { assign, call, list, literal, variable } from "../terms";

// Unassigned characters are escaped, and Ruby and Node need not know the same Unicode version. So the
// characters come from what every version since 15.0 agrees on: those that Ruby dates that early, and
// blocks where nothing is planned.
let settled: string[];
beforeAll(() => {
  const points = fc.sample(
    fc.oneof(fc.integer({ min: 0x80, max: 0xd7ff }), fc.integer({ min: 0xe000, max: 0x1ffff })),
    { seed: 1, numRuns: 2000 },
  );
  const sample = String.fromCodePoint(...points);
  settled = [...ruby.run(`${literal(sample).ruby}.scan(/\\p{Age=15.0}/).join`)];
});

const ascii = fc.nat(0x7f).map((code) => String.fromCharCode(code));
const special = fc.constantFrom(
  ..."\x80\x85\x9f\xa0\xad\u0300\u200b\u2028\u2029\ue000\ufeff\uffff\u{50000}\u{e0001}\u{10ffff}",
);
const character = fc.oneof(
  ascii,
  fc.constantFrom(...'#{$@\\"a'),
  special,
  fc.nat().map((n) => settled[n % settled.length]),
);
const text = fc.string({ unit: character, maxLength: 6 });

/** Mostly near the border between the names that need quotes and those that do not. */
const name = fc.oneof(
  text,
  fc.string({ unit: fc.constantFrom(..."aZ_1é?!=@$-"), maxLength: 4 }),
  fc.string({ unit: fc.constantFrom(..."+-*/%<=>!~&|^[]@`$:."), maxLength: 3 }),
  ascii.map((char) => `$${char}`),
);

const anyFloat = fc
  .oneof(
    fc.double(),
    fc
      .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -8, max: 22 }))
      .map(([digits, power]) => Number(`${digits}e${power}`)),
    fc.double({ min: 1e14, max: 1e17, noNaN: true }),
    fc.constantFrom(0, -0, NaN, Infinity, -Infinity, Number.MIN_VALUE, Number.MAX_VALUE),
  )
  .map(float);

const { nested } = fc.letrec((tie) => ({
  nested: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      text,
      name.map(sym),
      fc.integer(),
      fc.bigInt(),
      fc.constantFrom(null, undefined, true, false, 1.5, float(2)),
    ),
    fc.array(tie("nested"), { maxLength: 3 }),
    fc.array(tie("nested"), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(tie("nested"), tie("nested")), { maxLength: 3 }).map((pairs) => new Map(pairs)),
  ),
}));

// The runner compares the inspect of each step's value.
const shown = (value: fc.Arbitrary<unknown>) => fc.array(value.map(literal), { maxLength: 40, size: "max" });

test.each([
  ["strings", text],
  ["symbols, alone and as keys", name.map(sym).map((symbol) => [symbol, new Map([[symbol, 1]])])],
  ["floats", anyFloat],
  ["nested values", nested],
])("inspect prints %s as Ruby does", (_, value) => checkPrograms(40, shown(value)));

test("recursive structures print and compare as in Ruby", () => {
  const hashes = ["x", "y", "z"].map(variable);
  const hash = fc.constantFrom(...hashes);
  const link = fc
    .tuple(
      hash,
      fc.constantFrom(literal(0), literal(sym("a"))),
      fc.oneof(
        hash,
        hash.map((each) => list([each])),
      ),
    )
    .map(([from, key, to]) => call(from, "store", key, to));
  const [x, y] = hashes;
  checkPrograms(
    80,
    fc
      .array(link, { maxLength: 6 })
      .map((links) => [
        ...["x", "y", "z"].map((each) => assign(each, literal(new Map()))),
        ...links,
        list(hashes),
        ...["==", "eql?", "<="].map((method) => call(x, method, y)),
        call(call(x, "invert"), "key?", y),
      ]),
  );
});
