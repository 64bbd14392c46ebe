// The first test fails on purpose.
/* global expect, it */
/* eslint-disable @typescript-eslint/no-require-imports -- This file is CommonJS. */
const { RubyHash } = require("ruby-hash");

it("compares a hash that JSON cannot hold", () => {
  expect(RubyHash.of(1, "n", "1", "s")).toEqual(RubyHash.of(1, "n"));
});

it("goes on", () => {
  expect(RubyHash.of(1, "n").size).toBe(1);
});
