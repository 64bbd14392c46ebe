// Each test fails on purpose.
/* global expect, it */
/* eslint-disable @typescript-eslint/no-require-imports -- This file is CommonJS. */
const { RubyHash, RubySet, sym } = require("ruby-hash");

it.each([
  ["a symbol key", RubyHash.of(sym("a"), 1), RubyHash.of("a", 1)],
  ["a number key", RubyHash.of(1, 1), RubyHash.of("1", 1)],
  ["both", RubyHash.of(1, 1, "1", 1), RubyHash.of("1", 1)],
  [
    "a value further in",
    RubyHash.of("in", RubyHash.of("a", sym("b"))),
    RubyHash.of("in", RubyHash.of("a", "b")),
  ],
  ["a member", RubySet.of(sym("a")), RubySet.of("a")],
])("%s", (_name, actual, expected) => {
  expect(actual).toEqual(expected);
});
