import { read } from "./extract";
import { rubyRunner } from "./run-ruby";
import { runTypeScript } from "./run-typescript";

const file = "docs/traps.md";
const [table] = /^\| Ruby +\| gives[^]*?\n\n/m.exec(read(file));
const rows = table
  .trim()
  .split("\n")
  .slice(2)
  .map((row) => Array.from(row.matchAll(/`(.*?)`/g), ([, code]) => code));

let runRuby;
beforeAll(async () => {
  runRuby = await rubyRunner();
}, 120_000);

it.each(rows)("says what %s gives on CRuby and in JavaScript", (ruby, answer, lookalike, wrong, remedy) => {
  const caught = `(() => { try { return inspect(${lookalike}); } catch (error) { return error.name; } })()`;
  const code = `${caught}; // => ${JSON.stringify(wrong)}\n${remedy}; // => ${answer}`;
  expect(runRuby({ file, line: 1, language: "ruby", code: `${ruby} # => ${answer}` })).toEqual([]);
  expect(runTypeScript({ file, line: 1, language: "ts", code })).toEqual([]);
  expect(wrong).not.toEqual(answer);
});
