import fc from "fast-check";
import { float, RubyHash, RubySet, sym } from "../../src/index";

/** `FORMATS_SEED` tries other samples, and `FORMATS_SCALE` multiplies their number. */
export function sample(arbitrary, count) {
  const { FORMATS_SEED = 5, FORMATS_SCALE = 1 } = process.env;
  return fc.sample(arbitrary, { seed: Number(FORMATS_SEED), numRuns: count * Number(FORMATS_SCALE) });
}

export const joined = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { maxLength }).map((chosen) => chosen.join(""));

const LOOKALIKES = `off No y null ~ :x 1,000 9:15 0644 0o7 1e3 3.10 .inf .e+1 2020-01-02 << = --- ... 0x_ a? a= + []`;
const CHARACTERS = [..."ab1 \n\n\t\r\0\x1b\x7f\x85\xa0\u2028\u2029\ufeffé😀\"'\\#{}[]$@:,-?!&*|>%`=._/"];

export const texts = fc.oneof(
  fc.constantFrom(...LOOKALIKES.split(" ")),
  joined(CHARACTERS, 6),
  joined(["word", "some longer words", " ", " ", "\n", "\n", "#", ": ", "é", "\u2028"], 14),
);

// U+0085 in a symbol has a test of its own.
const symbols = texts.map((text) => sym(text.replaceAll("\x85", "")));

export const floats = fc
  .oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc
      .tuple(fc.integer(), fc.integer({ min: -22, max: 22 }))
      .map(([digits, power]) => Number(`${digits}e${power}`)),
    fc.constantFrom(0, -0, 2, 1e15, 1e23, 5e-324),
  )
  .map(float);

const jsonScalars = fc.oneof(
  texts,
  floats,
  fc.maxSafeInteger(),
  fc.bigInt({ min: 2n ** 53n, max: 2n ** 90n }).chain((big) => fc.constantFrom(big, -big)),
  fc.constantFrom(null, true, false, 0),
);
const rubyScalars = fc.oneof(jsonScalars, jsonScalars, symbols, fc.constantFrom(Infinity, -Infinity));
const times = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });

function nested(scalars, onlyTextKeys, depth = 3) {
  if (depth === 0) return scalars;
  const inner = nested(scalars, onlyTextKeys, depth - 1);
  const key = onlyTextKeys ? texts : fc.oneof(texts, symbols, inner);
  const list = fc.array(inner, { maxLength: 4 });
  const hash = fc.array(fc.tuple(key, inner), { maxLength: 4 }).map((pairs) => new RubyHash(pairs));
  const set = fc.array(scalars, { maxLength: 3 }).map((items) => new RubySet(items));
  return fc.oneof(scalars, list, hash, hash, ...(onlyTextKeys ? [] : [set]));
}

export const jsonValues = nested(jsonScalars, true);
export const rubyValues = nested(rubyScalars, false);
export const yamlValues = nested(fc.oneof(rubyScalars, rubyScalars, rubyScalars, times), false);

/** Valid texts with a few characters put in, changed or cut out. */
export function mutated(validTexts) {
  const insert = fc.constantFrom(
    "",
    "",
    ...CHARACTERS,
    ..."0eExu+<(",
    "/*",
    "\\u",
    "=>",
    "\ud800",
    "%w[",
    "- ",
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), insert), { minLength: 1, maxLength: 3 });
  return fc.tuple(validTexts, edits).map(([valid, changes]) =>
    changes.reduce((text, [place, length, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + length);
    }, valid),
  );
}

export function nest(levels, wrap = (inner) => [inner]) {
  let value = 1;
  for (let i = 0; i < levels; i++) value = wrap(value);
  return value;
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}
