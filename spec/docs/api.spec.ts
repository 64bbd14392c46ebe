import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as library from "../../src/index";
import { read, ROOT } from "./extract";

function generate(cwd, ...args) {
  const script = join(ROOT, "scripts/api-docs.mjs");
  const { status, stderr } = spawnSync(process.execPath, [script, ...args], { cwd, encoding: "utf8" });
  return { status, stderr };
}

describe("docs/api.md", () => {
  const page = read("docs/api.md");

  it("is up to date", () => {
    expect(generate(ROOT, "--check")).toEqual({ status: 0, stderr: "" });
  });

  it("names every export", () => {
    const listed = (name) => page.includes(`**\`${name}\`**`) || page.includes(`\n## ${name}\n`);
    expect(Object.keys(library).filter((name) => !listed(name))).toEqual([]);
  });

  it("has every spelling with punctuation that an object answers to", () => {
    const list = library.enumerable([]);
    const names = [];
    for (const object of [new library.RubyHash(), new library.RubySet(), list, list.each(), list.lazy()]) {
      for (let layer = Object.getPrototypeOf(object); layer; layer = Object.getPrototypeOf(layer)) {
        names.push(...Object.getOwnPropertyNames(layer).filter((name) => /\W/.test(name)));
      }
    }
    expect(names).toContain("merge!");
    expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });
});

describe("the generator", () => {
  const documented = (text) => `/**\n * ${text}\n * @example\n * 1;\n */`;
  let project;
  const write = (file, text) => writeFileSync(join(project, file), text);
  beforeEach(() => {
    project = mkdtempSync(join(tmpdir(), "api-docs-"));
    for (const directory of ["src", "docs"]) mkdirSync(join(project, directory));
    write("src/testing.ts", "export {};");
  });
  afterEach(() => rmSync(project, { recursive: true }));

  it("lists each public method once, as a user sees it, and notices a stale page", () => {
    write("src/yaml.ts", `${documented("Reads.")} export function load(text: string): unknown {}`);
    write(
      "src/index.ts",
      `type Test<T> = (item: T) => unknown;
      abstract class Base<E> {
        ${documented("Picks.")}
        pick<Row = E>(test: Test<E>): Row[];
        /** @hidden */
        pick(secret: 1): void;
        pick(secret: unknown): unknown {}
        /** @internal */
        secretStep(): void {}
        private secretPart(): void {}
      }
      interface Base<E> { "pick!": this["pick"] }
      /** A box. */
      export class Box<E> extends Base<E> {}
      /** A bag. */
      export class Bag<E> extends Base<E> {}`,
    );
    expect(generate(project)).toEqual({ status: 0, stderr: "" });
    const page = readFileSync(join(project, "docs/api.md"), "utf8");
    expect(page).toContain("- **`pick`** (`pick!`): Picks.\n  - `pick(test: (item: E) => unknown): E[]`\n");
    expect(page).toContain("It shares these with [Box](#box): `pick`.");
    expect(page).toContain("- **`load`**, from `ruby-hash/yaml`: Reads.");
    expect(page.match(/Picks|secret|Base/g)).toEqual(["Picks"]);

    write("docs/api.md", page.replace("Picks", "Chooses"));
    expect(generate(project, "--check")).toEqual({ status: 1, stderr: expect.stringContaining("is stale") });
    expect(readFileSync(join(project, "docs/api.md"), "utf8")).toContain("Chooses");
  });

  it("refuses a method or function without a description or an example", () => {
    write(
      "src/index.ts",
      `/** A box. */
      export class Box {
        /** Opens. */
        open(): void {}
      }
      /** @example 1; */
      export function pack(): void {}`,
    );
    const { status, stderr } = generate(project);
    expect(status).toBe(1);
    expect(stderr).toContain("index.ts: Box.open has no @example");
    expect(stderr).toContain("index.ts: pack has no description");
  });
});

it("the classes have no member with a name of its own that the page does not list", () => {
  const page = read("docs/api.md");
  const list = library.enumerable([]);
  const names = new Set();
  for (const object of [
    library.IndifferentHash.new(0),
    new library.RubySet(),
    list,
    list.each(),
    list.lazy(),
  ]) {
    for (let layer = object; Object.getPrototypeOf(layer); layer = Object.getPrototypeOf(layer)) {
      for (const name of Object.getOwnPropertyNames(layer)) if (/^\w+$/.test(name)) names.add(name);
    }
  }
  names.delete("constructor");
  expect([...names].filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});
