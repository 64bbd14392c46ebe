import { claimsIn } from "./claims";
import { allExamples } from "./extract";
import { needsGems, rubyClaims, rubyRunner } from "./run-ruby";
import { runTypeScript } from "./run-typescript";
import { typeCheck } from "./type-check";

const examples = allExamples();
const typescript = examples.filter((example) => example.language === "ts");
const ruby = examples.filter((example) => example.language === "ruby" && !needsGems(example));

/** These need a runner or a thread of their own. spec/package/other-libraries.test.mjs runs them. */
const isWholeFile = ({ file, code }) => file === "docs/other-libraries.md" && /^\/\/ \S+\n/.test(code);

function grouped(list, property) {
  const names = new Set(list.map((example) => example[property]));
  return [...names].map((name) => [name, list.filter((example) => example[property] === name)]);
}

const answersIn = ({ language, code }) =>
  (language === "ts" ? claimsIn(code).claims : rubyClaims(code)).map((claim) => claim.answer);

describe("TypeScript examples", () => {
  let typeProblems;
  let initProblems;
  beforeAll(() => {
    typeProblems = typeCheck(typescript);
    initProblems = typeCheck(typescript, "tsc --init");
  }, 240_000);

  describe.each(grouped(typescript, "file"))("in %s", (_file, inFile) => {
    it("compile in strict mode, with no cast and no any", () => {
      expect(inFile.flatMap((example) => typeProblems.get(example))).toEqual([]);
    });

    it("compile with the settings of tsc --init too", () => {
      expect(inFile.flatMap((example) => initProblems.get(example))).toEqual([]);
    });

    it("give the answers that they show", () => {
      expect(inFile.filter((example) => !isWholeFile(example)).flatMap(runTypeScript)).toEqual([]);
    });
  });

  it("show an answer in every doc comment", () => {
    const inComments = typescript.filter(({ file }) => file.startsWith("src/"));
    expect(inComments.length).toBeGreaterThan(200);
    expect(inComments.filter((example) => answersIn(example).length === 0)).toEqual([]);
  });
});

describe("Ruby examples", () => {
  let runRuby;
  beforeAll(async () => {
    runRuby = await rubyRunner();
  }, 120_000);

  it.each(grouped(ruby, "file"))("in %s give on CRuby the answers that they show", (_file, inFile) => {
    expect(inFile.flatMap(runRuby)).toEqual([]);
  });
});

describe("the cookbook", () => {
  const jobs = grouped(
    examples.filter(({ file }) => file === "docs/cookbook.md"),
    "heading",
  );

  it("has its 22 jobs", () => {
    expect(jobs).toHaveLength(22);
  });

  it.each(jobs)("has one answer in both languages: %s", (_heading, blocks) => {
    expect(blocks.map((block) => block.language)).toEqual(["ruby", "ts"]);
    const [inRuby, inTypeScript] = blocks.map(answersIn);
    expect(inRuby).not.toEqual([]);
    expect(inTypeScript).toEqual(inRuby);
  });
});
