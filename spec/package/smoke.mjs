// Run by platforms.test.mjs on Bun and Deno, in a project that has the package installed.
import assert from "node:assert/strict";
import { createRequire } from "node:module";

for (const load of [(name) => import(name), createRequire(import.meta.url)]) {
  const { range, rb, RubyHash } = await load("ruby-hash");
  const { parseYaml } = await load("ruby-hash/yaml");
  const { equalityTester } = await load("ruby-hash/testing");

  const visits = RubyHash.withDefault(0);
  visits.increment([1, 2]);
  visits.increment([1, 2]);
  console.log(visits.merge(parseYaml(":db: {:port: 1}")).deepMerge(rb`{db: {port: 2.0, tls: true}}`));

  const squares = RubyHash.from(range(1, 1000).map((n) => [[n], n * n]));
  assert.equal(
    range(1, 1000).count((n) => squares.get([n]) === n * n),
    1000,
  );
  assert.equal(equalityTester(squares, RubyHash.from(squares.toArray().reverse())), true);

  try {
    visits.fetch("z");
  } catch (error) {
    console.log(String(error));
  }
}
