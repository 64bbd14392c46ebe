// The checks of the examples must be able to fail.
import { commentExamples, markdownExamples } from "./extract";
import { rubyRunner } from "./run-ruby";
import { runTypeScript } from "./run-typescript";
import { typeCheck } from "./type-check";

const example = (code) => ({ file: "page.md", line: 10, code });

describe("extracting", () => {
  it("finds the ts and ruby blocks of a page, also in a list", () => {
    const page = "# Title\n```sh\n# not a heading\n```\n- item\n  ```ts\n  1;\n  ```\n```ruby\n2\n```\n";
    expect(markdownExamples("page.md", page)).toEqual([
      { file: "page.md", line: 7, heading: "Title", language: "ts", code: "1;" },
      { file: "page.md", line: 10, heading: "Title", language: "ruby", code: "2" },
    ]);
  });

  it("finds each @example of a doc comment, up to the next tag", () => {
    const source = "\n/**\n * Text.\n * @example\n * 1;\n * @deprecated Old.\n * @example 2;\n */";
    const found = commentExamples("a.ts", source).map(({ line, code }) => [line, code.trim()]);
    expect(found).toEqual([
      [4, "1;"],
      [7, "2;"],
    ]);
  });

  it("refuses an answer that would not be checked", () => {
    expect(() => markdownExamples("page.md", "```js\n1; // => 1\n```")).toThrow(
      "page.md:1: only ts and ruby",
    );
    expect(() => markdownExamples("page.md", "```ts\n1; // => 1")).toThrow("never closed");
    expect(() => commentExamples("a.ts", "/** 1; // => 1 */")).toThrow("outside an @example");
  });
});

describe("running TypeScript", () => {
  it.each([
    "sym('a'); // => :a",
    "[1, 2];\n// => [1,\n//     2]",
    "new RubyHash().fetch(1); // throws KeyError: key not found: 1",
    "console.log('a', RubyHash.of(1, 2)); // => a {1 => 2}",
    "console.log('a:\\n  b\\n');\n// => a:\n//      b",
    "if (true) {\n  1; // => 1\n}",
    "const inspect = '// => 2';\ninspect.length; // => 7",
    "import { sym } from 'ruby-hash';\ntypeof RubyHash + String(sym('a')); // => \"undefinedSymbol(a)\"",
  ])("accepts %j", (code) => {
    expect(runTypeScript(example(code))).toEqual([]);
  });

  it.each([
    ["\n1; // => 2", "page.md:11: says => 2\nbut: => 1"],
    ["1; // throws Error: no", "but: => 1"],
    ["new RubyHash().fetch(1); // => nil", "but: throws KeyError"],
    ["new RubyHash().fetch(1); // throws KeyError: key", "but: throws KeyError: key not found: 1"],
    ["console.log('a'); // => nil", "but: => a"],
    ["new RubyHash().fetch(1);", "the example throws KeyError"],
    ["const a = 1; // => 1", "follows no expression statement"],
    ["1;\n\n// => 1", "follows no expression statement"],
    ["1; //=> 1", "follows no expression statement"],
    ["1; // => 1\n// => 2", "follows no expression statement"],
    ["[\n  1, // => 1\n];", "follows no expression statement"],
    ["if (false) {\n  1; // => 1\n}", "never reached"],
  ])("refuses %j", (code, problem) => {
    expect(runTypeScript(example(code))).toEqual([expect.stringContaining(problem)]);
  });
});

describe("type checking", () => {
  const cases = [
    ["const pair = [1, 2] as const; const sym: RubyRecord<object> | 1 = pair[0];", undefined],
    ["// @ts-expect-error\nsym(1);", undefined],
    ["\nsym(1);", "page.md:11: Argument of type 'number'"],
    ["const n: number = RubyHash.from({ a: 1 }).get('a');", "'undefined' is not assignable"],
    ["// @ts-expect-error\nsym('a');", "Unused '@ts-expect-error'"],
    ["import { sym } from 'ruby-hash'; float(1);", "Cannot find name 'float'"],
    ["1 as unknown;", "a cast"],
    ["<unknown>1;", "a cast"],
    ["[1].at(0)!;", "a non-null assertion"],
    ["let n!: number;", "a non-null assertion"],
    ["new RubyHash<any>();", "any"],
    ["const data = JSON.parse('1');", "data is any"],
    ["// @ts-ignore\nsym(1);", "@ts-ignore"],
  ].map(([code, problem]) => ({ ...example(code), problem }));
  let problems;
  beforeAll(() => {
    problems = typeCheck(cases);
  }, 120_000);

  it.each(cases)("finds $problem in $code", (given) => {
    expect(problems.get(given)).toEqual(given.problem ? [expect.stringContaining(given.problem)] : []);
  });
});

describe("running Ruby", () => {
  it("accepts right answers and refuses wrong ones", async () => {
    const runRuby = await rubyRunner();
    const problemsOf = (code) => runRuby(example(code));
    expect(problemsOf("a = 1\na # => 1\n{}.fetch(a)\n# raises KeyError: key not found: 1")).toEqual([]);
    expect(problemsOf("defined?(a) # => nil")).toEqual([]);
    expect(problemsOf("\n1 # => 2")).toEqual(["page.md:11: says => 2\nbut: => 1"]);
    expect(problemsOf("{}.deep_dup # => {}")).toEqual([expect.stringContaining("raises NoMethodError")]);
    expect(problemsOf("1 #=> 1")).toEqual(["page.md:10: an answer is misspelt"]);
  }, 120_000);
});

it("checks an index only with the settings of tsc --init", () => {
  const example = { file: "page.md", line: 1, language: "ts", code: '"ant"[0].length;' } as const;
  expect(typeCheck([example]).get(example)).toEqual([]);
  expect(typeCheck([example], "tsc --init").get(example)).toEqual([
    "page.md:1: Object is possibly 'undefined'.",
  ]);
}, 60_000);
