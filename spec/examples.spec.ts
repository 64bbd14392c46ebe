import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT, type Example } from "./docs/extract";
import { typeCheck } from "./docs/type-check";
import { startRuby, type Ruby } from "./oracle/ruby";

const files = readdirSync(join(ROOT, "examples")).sort();

function namesOf(extension: string): string[] {
  return files.filter((file) => file.endsWith(extension)).map((file) => file.slice(0, -extension.length));
}

const programs = namesOf(".ts");

/** Gives what a program prints. The oracle has no disk, so `File.read` answers from the files that it is sent. */
const RUNNER = `
  require "json"
  require "stringio"
  def output_of(json)
    path, files = JSON.parse(json)
    File.define_singleton_method(:read) { |name| files.fetch(name) }
    $stdout = StringIO.new
    eval(files.fetch(path), TOPLEVEL_BINDING.dup, path)
    $stdout.string
  ensure
    $stdout = STDOUT
  end`;

function rubyOutput(ruby: Ruby, name: string): string {
  const texts = Object.fromEntries(files.map((file) => [`examples/${file}`, read(`examples/${file}`)]));
  return ruby.call("output_of", JSON.stringify([`examples/${name}.rb`, texts]));
}

/** Runs a program with the command that examples/README.md gives. */
function typeScriptOutput(name: string): string {
  const command = [require.resolve("sucrase/bin/sucrase-node"), `examples/${name}.ts`];
  return execFileSync(process.execPath, command, { cwd: ROOT, encoding: "utf8" });
}

describe("the programs in examples/", () => {
  let ruby: Ruby;
  beforeAll(async () => {
    ruby = await startRuby();
    ruby.run(RUNNER);
  }, 120_000);

  it("are each written in both languages", () => {
    expect(programs).not.toEqual([]);
    expect(namesOf(".rb")).toEqual(programs);
  });

  it("compile in strict mode, with no cast and no any", () => {
    const examples = programs.map((name): Example => {
      const file = `examples/${name}.ts`;
      return { file, line: 1, language: "ts", code: read(file) };
    });
    expect([...typeCheck(examples).values()].flat()).toEqual([]);
    expect([...typeCheck(examples, "tsc --init").values()].flat()).toEqual([]);
  });

  it.each(programs)("print the same in TypeScript as in Ruby: %s", (name) => {
    const expected = rubyOutput(ruby, name);
    expect(expected.trim()).not.toBe("");
    expect(typeScriptOutput(name)).toBe(expected);
  });
});
