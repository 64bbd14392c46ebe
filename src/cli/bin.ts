#!/usr/bin/env node
import { reasonOf, report } from "./failure.js";
import { main } from "./main.js";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code === "EPIPE") return;
  report(`standard output: ${reasonOf(error)}`);
  process.exit(2);
});
process.stderr.on("error", () => {});

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    report(reasonOf(error));
    process.exitCode = 2;
  },
);
