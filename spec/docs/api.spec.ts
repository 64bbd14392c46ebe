import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import * as library from "../../src/index";
import * as testing from "../../src/testing";
import * as yaml from "../../src/yaml";
import { allExamples, read, ROOT } from "./extract";

function generate(cwd, ...args) {
  const script = join(ROOT, "scripts/api-docs.mjs");
  const { status, stderr } = spawnSync(process.execPath, [script, ...args], { cwd, encoding: "utf8" });
  return { status, stderr };
}

const FILES = readdirSync(join(ROOT, "docs/api")).map((name) => `docs/api/${name}`);
const matchesIn = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** The names that head an entry on a page, or are given there as spellings. */
function namesOn(page) {
  const text = read(`docs/api/${page}.md`);
  const spellings = matchesIn(text, /(?:Ruby|Also): ((?:`[^`]+`(?:, )?)+)/g).join(" ");
  return [...matchesIn(text, /^#+ `+ ?(?:\w+\.|\w*\[")?([^"(`]+)/gm), ...matchesIn(spellings, /`([^`]+)`/g)];
}

/** The string keys of an object and its prototypes, up to those that JavaScript gives it. */
function namesOf(object) {
  if (object === Object.prototype || object === Function.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))];
}

describe("the API reference", () => {
  it("is up to date", () => {
    expect(generate(ROOT, "--check")).toEqual({ status: 0, stderr: "" });
  });

  it("has a page or an entry for every export, types included", () => {
    const types = ["index", "yaml", "testing"].flatMap((entry) =>
      matchesIn(read(`src/${entry}.ts`), /\btype (?:\{ )?(\w+)/g),
    );
    const listed = [
      ...FILES.flatMap((file) => matchesIn(read(file), /^# Class (\w+)/g)),
      ...matchesIn(read("docs/api/errors.md"), /^## `(\w+)`/gm),
      ...["functions", "types"].flatMap(namesOn),
    ];
    const exported = [...Object.keys({ ...library, ...yaml, ...testing }), ...types];
    expect(exported).toEqual(expect.arrayContaining(["snapshotSerializer", "ParseYamlOptions", "Lazy"]));
    expect(exported.filter((name) => !listed.includes(name))).toEqual([]);
  });

  const list = library.enumerable([]);
  it.each([
    ["ruby-hash enumerable", library.RubyHash.new(0), library.RubyHash],
    ["indifferent-hash ruby-hash enumerable", library.IndifferentHash.new(0), library.IndifferentHash],
    ["ruby-set sequence enumerable", new library.RubySet(), library.RubySet],
    ["ruby-range sequence enumerable", library.range(1, 2), library.RubyRange],
    ["sequence enumerable", list, {}],
    ["enumerator sequence enumerable", list.each(), library.Enumerator],
    ["arithmetic-sequence enumerator sequence enumerable", library.range(1, 2).step(), {}],
    ["lazy enumerable", list.lazy(), {}],
    ["data", new (library.Data.define())(), library.Data],
    ["ruby-float", library.float(1), library.RubyFloat],
  ])("lists every member and spelling of a class, and no other: %s", (pages, instance, itsClass) => {
    const listed = pages.split(" ").flatMap(namesOn);
    const names = [
      ...namesOf(instance).filter((name) => name !== "constructor" && !name.includes(":")),
      ...namesOf(itsClass).filter((name) => !["length", "name", "prototype"].includes(name)),
    ];
    // Data keeps its toJSON out of the types, for a reason that is given there.
    expect(names.filter((name) => !listed.includes(name))).toEqual(pages === "data" ? ["toJSON"] : []);
    const promised = namesOn(pages.split(" ")[0]).filter((name) => !name.startsWith("new "));
    expect(promised.filter((name) => !names.includes(name))).toEqual([]);
  });

  it("has no link to a page or a heading that is not there", () => {
    const anchorsIn = (file) =>
      matchesIn(read(file), /^#+ (.*)/gm).map((heading) =>
        heading
          .replace(/^`+ ?| ?`+$/g, "")
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    const broken = ["docs/api.md", ...FILES].flatMap((file) =>
      matchesIn(read(file), /\]\(([\w./-]*\.md(?:#[\w-]*)?|#[\w-]*)\)/g).filter((link) => {
        const [path, anchor] = link.split("#");
        const target = path ? posix.join(posix.dirname(file), path) : file;
        if (!existsSync(join(ROOT, target))) return true;
        // Of two headings with one anchor, a link reaches only the first.
        return anchor !== undefined && anchorsIn(target).filter((found) => found === anchor).length !== 1;
      }),
    );
    expect(broken).toEqual([]);
  });

  it("leaves its examples to be run once, from the doc comments", () => {
    expect(allExamples().filter(({ file }) => file.startsWith("docs/api"))).toEqual([]);
  });
});

describe("the generator", () => {
  const documented = (text) => `/**\n * ${text}\n * @example\n * const one = 1;\n * one; // => 1\n */`;
  let project;
  const write = (file, text) => writeFileSync(join(project, file), text);
  const page = (name) => readFileSync(join(project, `docs/api/${name}.md`), "utf8");
  beforeEach(() => {
    project = mkdtempSync(join(tmpdir(), "api-docs-"));
    mkdirSync(join(project, "src"));
    for (const entry of ["yaml", "testing"]) write(`src/${entry}.ts`, "export {};");
  });
  afterEach(() => rmSync(project, { recursive: true }));

  it("lists each public method once, as a user sees it", () => {
    write("src/yaml.ts", `${documented("Reads.")} export function load(text: string): unknown {}`);
    write(
      "src/index.ts",
      `type Test<T> = (item: T) => unknown;
      abstract class Base<E> {
        ${documented("Picks.")}
        pickOut<Row = E>(this: Base<E>, block: Test<E>): Row[];
        /** @hidden */
        pickOut(secret: 1): void;
        pickOut(secret: unknown): unknown {}
        /** @internal */
        secretStep(): void {}
        private secretPart(): void {}
      }
      interface Base<E> { "pick!": this["pickOut"]; takeOut: this["pickOut"] }
      /** A box. */
      export class Box<E> extends Base<E> {}
      /** A bag. */
      export class Bag<E> extends Base<E> {}`,
    );
    expect(generate(project)).toEqual({ status: 0, stderr: "" });
    expect(page("box")).toContain(
      [
        "## `pickOut(block)`",
        "Ruby: `pick!`. Also: `takeOut`. Block: `(item)`.",
        "Picks.",
        "```ts\nconst one = 1;\none; // => 1\n```",
      ].join("\n\n"),
    );
    expect(page("bag")).toContain("It shares these with [Box](box.md): [`pickOut`](box.md#pickoutblock).");
    expect(page("functions")).toContain("## `load(text)`\n\nImport it from `ruby-hash/yaml`.\n\nReads.");
    expect((page("box") + page("bag")).match(/Picks|secret|Base/g)).toEqual(["Picks"]);
  });

  it("folds overloads into one call form", () => {
    const overloads = {
      "a(key, fallbackOrBlock?)": ["key: K", "key: K, block: B", "key: K, fallback: F"],
      "b(...others, block?)": ["...others: S", "other: S, block: B", "...args: [...others: S, block: B]"],
      "c(first?, block)": ["first: E, block: B", "block: B"],
      "d(patternOrBlock)": ["block: B", "pattern: P"],
      "e(keys, separator?)": ['_keys: K, separator = "."'],
    };
    const source = Object.entries(overloads).flatMap(([form, lists]) => [
      documented("Works."),
      ...lists.map((parameters) => `export function ${form[0]}(${parameters}): void;`),
    ]);
    write("src/index.ts", source.join("\n"));
    expect(generate(project)).toEqual({ status: 0, stderr: "" });
    expect(matchesIn(page("functions"), /^## `(.*)`/gm)).toEqual(Object.keys(overloads));
  });

  it("asks for @usage where one call form cannot show the overloads", () => {
    const overloads = "export function make(x: X, y: Y): void; export function make(point: P): void;";
    write("src/index.ts", `${documented("Makes.")} ${overloads}`);
    expect(generate(project)).toEqual({ status: 1, stderr: expect.stringContaining("make has no @usage") });
    write("src/index.ts", `${documented("Makes.\n * @usage make(...where)")} ${overloads}`);
    expect(generate(project)).toEqual({ status: 0, stderr: "" });
    expect(page("functions")).toContain("## `make(...where)`\n\nMakes.\n");
  });

  it("notices a stale page and a left-over one, and mends them only without --check", () => {
    write("src/index.ts", `${documented("Packs.")} export function pack(): void {}`);
    generate(project);
    write("docs/api/functions.md", "edited");
    write("docs/api/gone.md", "old");
    expect(generate(project, "--check")).toEqual({
      status: 1,
      stderr: expect.stringMatching(/^docs\/api\/functions.md is stale.*\ndocs\/api\/gone.md is stale.*\n$/),
    });
    expect([page("functions"), page("gone")]).toEqual(["edited", "old"]);
    generate(project);
    expect(page("functions")).toContain("Packs.");
    expect(existsSync(join(project, "docs/api/gone.md"))).toBe(false);
  });

  it("refuses a member without a description or an example", () => {
    write(
      "src/index.ts",
      `/** A box. */
      export class Box {
        constructor(readonly size: number) {}
        /** Opens. */
        open(): void {}
      }
      /** Options. */
      export interface BoxOptions { lid?: boolean }
      /** @example 1; */
      export function pack(): void {}`,
    );
    const { status, stderr } = generate(project);
    expect(status).toBe(1);
    expect(stderr).toContain("index.ts: Box.open has no @example");
    expect(stderr).toContain("index.ts: Box.size has no description");
    expect(stderr).toContain("index.ts: BoxOptions.lid has no description");
    expect(stderr).toContain("index.ts: pack has no description");
  });
});
