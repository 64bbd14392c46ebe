// The tarball in Jest, in Vitest and in a worker, set up as docs/other-libraries.md says. Build it first.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import {
  answersIn,
  filesOn,
  installNode24,
  lockedVersion,
  pack,
  projectWith,
  root,
  run,
  STRICT,
  tool,
} from "./projects.mjs";

const SECRET = "correct-horse-battery";

const TSCONFIG = JSON.stringify({ compilerOptions: { module: "node16", isolatedModules: true } });
const FILES = filesOn("docs/other-libraries.md");

const RUNNERS = {
  jest: {
    module: "@jest/globals",
    config: "jest.config.cjs",
    flags: ["--ci", "--no-cache", "--json", "--outputFile=report.json"],
    // The memory limit makes Jest use workers even for one file.
    withoutConfig: ["--config={}", "--maxWorkers=2", "--workerIdleMemoryLimit=1GB"],
  },
  vitest: {
    module: "vitest",
    config: "vitest.config.mjs",
    flags: ["run", "--reporter=default", "--reporter=json", "--outputFile=report.json"],
    withoutConfig: ["--globals", "--reporter=./error-reporter.mjs"],
  },
};

let project, fixtures;
before(() => {
  const locked = ["jest", "ts-jest", "typescript", "@types/node"].map(lockedVersion);
  // Vitest 5 does not run on Node 20.
  project = projectWith("with-runners", pack(), "vitest@4.1.12", ...locked);
  fixtures = folderWith("fixtures", {});
  cpSync(join(root, "spec/package/runners"), fixtures, { recursive: true });
});

function folderWith(name, files) {
  const folder = join(project, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries({ "package.json": "{}", ...files })) {
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

/** Gives all that the runner printed or reported, and the result of each test. */
function runTests(runner, folder, ...args) {
  rmSync(join(folder, "report.json"), { force: true });
  const { stdout, stderr, status } = spawnSync(tool(runner, project), [...RUNNERS[runner].flags, ...args], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, SECRET, CI: "true", NO_COLOR: "1", NODE_OPTIONS: "--experimental-vm-modules" },
  });
  const printed = stdout + stderr;
  assert.ok(existsSync(join(folder, "report.json")), printed);
  const report = readFileSync(join(folder, "report.json"), "utf8");
  const tests = JSON.parse(report).testResults.flatMap((file) => file.assertionResults);
  return { status, printed, report, tests };
}

function assertAllPass({ status, printed, tests }) {
  assert.equal(status, 0, printed);
  assert.deepEqual(new Set(tests.map((test) => test.status)), new Set(["passed"]));
}

it("knows every whole file on the page", () => {
  assert.deepEqual(Object.keys(FILES), [
    "test-setup.ts",
    "jest.config.cjs",
    "vitest.config.mjs",
    "stock.test.ts",
    "login.test.ts",
    "partial.mjs",
    "main.mts",
    "worker.mts",
  ]);
});

for (const [runner, { module, config, withoutConfig }] of Object.entries(RUNNERS)) {
  const fromPage = (name) => FILES[name].replace("@jest/globals", module);

  const runFixture = (name) => runTests(runner, fixtures, name, ...withoutConfig);

  describe(`in ${runner}`, () => {
    it("passes the page's tests with the page's setup", () => {
      const folder = folderWith(`${runner}-page`, {
        "tsconfig.json": TSCONFIG,
        [config]: FILES[config],
        "test-setup.ts": fromPage("test-setup.ts"),
        "stock.test.ts": fromPage("stock.test.ts"),
        "login.test.ts": fromPage("login.test.ts"),
      });
      assertAllPass(runTests(runner, folder));
    });

    it("has types that fit the runner's, through import and require", () => {
      const files = {
        "setup.mts": fromPage("test-setup.ts"),
        "setup.cts": fromPage("test-setup.ts"),
        "stock.mts": fromPage("stock.test.ts"),
      };
      // Vitest is ESM only, and under node20 a CommonJS file may require that.
      const flags = ["--strict", "--module", "node20", "--skipLibCheck", "--noEmit"];
      run(folderWith(`${runner}-types`, files), tool("tsc"), ...flags, ...Object.keys(files));
    });

    it("compares and prints as the page says, through import", () => {
      assertAllPass(runFixture("import.test.mjs"));
    });

    it("compares and prints as the page says, through require", () => {
      assertAllPass(runFixture("require.test.cjs"));
    });

    it("fails only the test that lets a KeyError out, and prints no value", () => {
      const { printed, report, tests } = runFixture("uncaught.test.cjs");
      assert.deepEqual(
        tests.map(({ status, failureMessages }) => [status, failureMessages[0]?.split("\n")[0]]),
        [
          ["failed", 'KeyError: key not found: "z"'],
          ["failed", 'KeyError: key not found: "z"'],
          ["passed", undefined],
        ],
        printed,
      );
      assert.match(printed, /key not found: "z"/);
      assert.doesNotMatch(printed + report, new RegExp(SECRET));
    });
  });
}

it("shows the keys and values as they are in Jest's diff, and not the storage", () => {
  const { tests, printed } = runTests("jest", fixtures, "diffs.test.cjs", "--config={}", "--runInBand");
  assert.deepEqual(
    tests.map(({ failureMessages: [message] }) => /^\+ {3,}(.*),$/m.exec(message)?.[1]),
    ["Symbol(a) => 1", "1 => 1", "1 => 1", '"a": Symbol(b)', "Symbol(a)"],
  );
  assert.doesNotMatch(printed, /ruby-hash:table/);
});

describe("a failed assertion on a hash that JSON cannot hold", () => {
  function printedBy(runner, ...flags) {
    const options = { cwd: fixtures, encoding: "utf8", env: { ...process.env, NO_COLOR: "1" } };
    const { stdout, stderr } = spawnSync(tool(runner, project), ["unequal.test.cjs", ...flags], options);
    return stdout + stderr;
  }

  it("fails the whole file in Jest's workers", () => {
    assert.match(printedBy("jest", ...RUNNERS.jest.withoutConfig), /Test suite failed to run/);
  });

  it("fails only its test with the page's configuration", () => {
    const folder = folderWith("jest-threads", {
      "tsconfig.json": TSCONFIG,
      "jest.config.cjs": FILES["jest.config.cjs"],
      "test-setup.ts": FILES["test-setup.ts"],
    });
    // With two files and no cache, Jest uses its workers.
    for (const name of ["a", "b"])
      cpSync(join(fixtures, "unequal.test.cjs"), join(folder, `${name}.test.cjs`));
    const { printed } = runTests("jest", folder, "--maxWorkers=2");
    assert.match(printed, /Tests: +2 failed, 2 passed/);
    assert.match(
      runTests("jest", folder, "--maxWorkers=2", "--workerThreads=false").printed,
      /Test suite failed to run/,
    );
  });

  it("fails only its test with --runInBand", () => {
    assert.match(printedBy("jest", "--runInBand"), /Tests: +1 failed, 1 passed/);
  });

  it("fails only its test in Vitest", () => {
    assert.match(printedBy("vitest", "--run", "--globals"), /Tests +1 failed \| 1 passed/);
  });
});

it("passes assert.partialDeepStrictEqual wrongly, as the page says", () => {
  run(folderWith("partial", { "partial.mjs": FILES["partial.mjs"] }), installNode24(), "partial.mjs");
});

it("sends a hash to a worker and back, as the page does", () => {
  const files = { "main.mts": FILES["main.mts"], "worker.mts": FILES["worker.mts"] };
  const folder = folderWith("worker", files);
  run(folder, tool("tsc"), ...STRICT, "--types", "node", "--skipLibCheck", ...Object.keys(files));
  assert.equal(run(folder, process.execPath, "main.mjs"), answersIn(FILES["main.mts"]));
});
