// The tarball on the oldest TypeScript that it supports, and on Bun and Deno. Build it first.
import assert from "node:assert/strict";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { lockedVersion, pack, projectWith, root, run, tool } from "./projects.mjs";

const tarball = pack();

// It is no dev dependency, since even under an alias its `tsc` can take the place of the build's.
describe("TypeScript 5.4", () => {
  let project, ts;
  before(() => {
    project = projectWith("old-typescript", tarball, "typescript@5.4.5", lockedVersion("expect-type"));
    ts = createRequire(join(project, "package.json"))("typescript");
    assert.equal(ts.versionMajorMinor, "5.4");
  });

  function errorsIn(names) {
    const options = {
      strict: true,
      skipLibCheck: false,
      module: ts.ModuleKind.Node16,
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2022.d.ts"],
      types: [],
    };
    const paths = names.map((name) => join(project, name));
    return ts.getPreEmitDiagnostics(ts.createProgram(paths, options));
  }

  const format = (errors) => ts.formatDiagnostics(errors, ts.createCompilerHost({}));

  /** Only from 5.5 on is `(x) => typeof x === "string"` a type guard without saying so. */
  function needsInferredGuard({ file, start }) {
    const statement = file?.statements.find(({ end }) => start < end);
    return statement !== undefined && /=> typeof \w+ ===/.test(statement.getText(file));
  }

  it("accepts the declarations of each entry point, through import and require", () => {
    const code = `
      export * as main from "ruby-hash";
      export * as yaml from "ruby-hash/yaml";
      export * as testing from "ruby-hash/testing";
      export * as eslint from "ruby-hash/eslint";`;
    const names = ["entries.mts", "entries.cts"];
    for (const name of names) writeFileSync(join(project, name), code);
    assert.equal(format(errorsIn(names)), "");
  });

  it("passes the type tests, but for type guards that it cannot infer", () => {
    const names = readdirSync(join(root, "spec/types")).filter((name) => name.endsWith(".types.ts"));
    assert.notEqual(names.length, 0);
    for (const name of names) cpSync(join(root, "spec/types", name), join(project, name));
    assert.equal(format(errorsIn(names).filter((error) => !needsInferredGuard(error))), "");
  });
});

describe("other runtimes", () => {
  let project;
  before(() => {
    project = projectWith("other-runtimes", tarball, "bun@1.5.0", "deno@2.9.6");
    cpSync(join(root, "spec/package/smoke.mjs"), join(project, "smoke.mjs"));
    // Neither is to call home, or to leave a cache behind.
    Object.assign(process.env, {
      DENO_NO_UPDATE_CHECK: "1",
      DO_NOT_TRACK: "1",
      DENO_DIR: join(project, "cache"),
    });
  });

  const PRINTED = '{[1, 2] => 2, db: {port: 2.0, tls: true}}\nKeyError: key not found: "z"\n';

  it("Bun runs each entry point, through import and require", () => {
    assert.equal(run(project, tool("bun", project), "--no-install", "smoke.mjs"), PRINTED.repeat(2));
  });

  it("Deno runs each entry point, through import and require", () => {
    const flags = ["--allow-read", "--allow-env"];
    assert.equal(run(project, tool("deno", project), "run", ...flags, "smoke.mjs"), PRINTED.repeat(2));
  });
});
