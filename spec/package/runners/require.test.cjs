/* eslint-disable @typescript-eslint/no-require-imports -- This file tests require. */
require("./assertions.cjs")(require("ruby-hash"), require("ruby-hash/testing"));
