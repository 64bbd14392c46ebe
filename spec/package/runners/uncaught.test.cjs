// Two of these tests fail on purpose. The secret comes from outside, since a runner prints the failing lines.
/* global expect, it */
/* eslint-disable @typescript-eslint/no-require-imports -- This file is CommonJS. */
const { RubyHash } = require("ruby-hash");

it("misses a key beside two that clash in JSON", () => {
  RubyHash.of(1, "n", "1", "s").fetch("z");
});

it("misses a key beside a secret", () => {
  RubyHash.of("password", process.env.SECRET).fetch("z");
});

it("goes on, in a worker", () => {
  expect(process.argv[1]).toMatch(/worker/);
});
