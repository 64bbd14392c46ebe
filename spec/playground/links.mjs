// The tests of exercise links. playground.test.mjs runs them, so that the site is built only once.
import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { gzipSync } from "node:zlib";

const TITLE = "Exercise from a link";
const NOT_RUN = { verdict: "Guess the answers, then run.", typescript: [], ruby: [] };
const DAMAGED = /^This link is damaged.* Your code is unchanged\.$/;
const OVERSIZED = /^This link holds more than 20,000 characters.* Your code is unchanged\.$/;

/** Made without the page's code, so that links which were handed out keep working if that changes. */
const packed = (text) => `code=${gzipSync(text).toString("base64url")}`;
const fragmentFor = (typescript, ruby) => packed(JSON.stringify({ typescript, ruby }));

/** Records each program that the page hands to a worker, which is the only way that code runs. */
function recordPrograms() {
  const { prototype } = globalThis.Worker;
  const post = prototype.postMessage;
  globalThis.programs = [];
  prototype.postMessage = function (message) {
    if (typeof message === "string") globalThis.programs.push(message);
    post.call(this, message);
  };
}

/** `visit` opens a new page for the length of a test. */
export function describeLinks(visit, lessons) {
  async function follow(test, fragment, options) {
    const playground = await visit(test, options);
    const address = playground.page.url();
    await playground.page.addInitScript(recordPrograms);
    // By way of another page, or else only the fragment would change.
    await playground.page.goto("about:blank");
    await playground.page.goto(`${address}#${fragment}`);
    return playground;
  }
  const programsRun = ({ page }) => page.evaluate(() => globalThis.programs.toSorted());
  const problem = ({ page }) => page.getByRole("alert").filter({ hasText: /./ }).textContent();

  describe("a link to an exercise", () => {
    it("carries both panes to another reader, as text, and runs only on Run", async (test) => {
      const text = "<img src=x><b>é 日本 🙂 %20 &amp; #</b>";
      const code = [`// Guess.\n\np("${text}");`, `  p "${text}"`];
      const teacher = await visit(test, { permissions: ["clipboard-read", "clipboard-write"] });
      await teacher.type("TypeScript", code[0]);
      await teacher.type("Ruby", code[1]);
      await teacher.press("Copy link");
      const field = teacher.page.getByRole("textbox", { name: "Link copied" });
      const link = await field.inputValue();
      assert.equal(await teacher.page.evaluate(() => globalThis.navigator.clipboard.readText()), link);
      assert.equal(link.replace(/#code=[\w-]+$/, ""), teacher.page.url());
      await teacher.type("Ruby", "p 0");
      assert.ok(await field.isHidden(), "a link to older code is withdrawn");

      const student = await follow(test, link.split("#")[1]);
      await student.heading(TITLE).waitFor();
      assert.deepEqual(await student.code(), code);
      assert.equal(await student.page.locator("main b, main img[src]").count(), 0);
      await student.type("Ruby", "p :edited");
      await student.press("Reset");
      assert.deepEqual(await student.code(), code);
      assert.deepEqual(await student.result(), NOT_RUN);
      assert.deepEqual(await programsRun(student), []);

      const { typescript, ruby } = await student.run();
      assert.deepEqual([typescript, ruby], [[`"${text}"`], [`"${text}"`]]);
      assert.deepEqual(await programsRun(student), code.toSorted());
    });

    it("is shown for copying by hand where the clipboard is refused", async (test) => {
      const playground = await visit(test);
      await playground.page.evaluate(() => {
        globalThis.navigator.clipboard.writeText = () => Promise.reject(new Error("refused"));
      });
      await playground.press("Copy link");
      assert.match(
        await playground.page.getByRole("textbox", { name: "Copy this link" }).inputValue(),
        /#code=/,
      );
    });

    it("does not run when it arrives in a page that is waiting for Ruby", async (test) => {
      const playground = await follow(test, lessons[0].id);
      const { page } = playground;
      const request = new Promise((resolve) => page.route("**/ruby.bin", resolve));
      await playground.press("Run");
      const download = await request;
      await playground.open({ id: fragmentFor("p('linked')", "p 'linked'"), title: TITLE });
      await download.continue();
      await page.locator("#loading").waitFor({ state: "hidden" });
      await playground.editor("Ruby").dispatchEvent("keydown", { key: "Enter", ctrlKey: true, repeat: true });
      assert.deepEqual(await playground.result(), NOT_RUN);

      // Once this run has ended, Ruby has started and anything that waited for it has had its turn.
      assert.deepEqual((await playground.run("p(2)", "p 2")).ruby, ["2"]);
      assert.deepEqual(
        (await programsRun(playground)).filter((program) => program.includes("linked")),
        [],
      );
    });

    it("keeps the edits of the lesson and of each link apart", async (test) => {
      const playground = await follow(test, lessons[1].id);
      await playground.type("Ruby", "p :lesson");
      for (const name of ["first", "second"]) {
        await playground.open({ id: fragmentFor(name, ""), title: TITLE });
        await playground.editor("TypeScript").getByText(name).waitFor();
        await playground.type("Ruby", `p :${name}`);
      }
      await playground.page.goBack();
      await playground.editor("TypeScript").getByText("first").waitFor();
      assert.deepEqual(await playground.code(), ["first", "p :first"]);
      await playground.open(lessons[1]);
      assert.deepEqual(await playground.code(), [lessons[1].typescript, "p :lesson"]);
    });

    it("marks a character that would reorder the text", async (test) => {
      const playground = await follow(test, fragmentFor("// \u202e p(1)", ""));
      await playground.heading(TITLE).waitFor();
      assert.equal(await playground.page.locator(".cm-specialChar").count(), 1);
    });

    it("is refused if damaged or oversized, and the reader's code stays", async (test) => {
      const good = fragmentFor(lessons[2].typescript, lessons[2].ruby);
      const refused = [
        [good.slice(0, -6), DAMAGED],
        [good.slice(0, 60) + (good[60] === "A" ? "B" : "A") + good.slice(61), DAMAGED],
        ["code=", DAMAGED],
        ["code=%%%", DAMAGED],
        [packed("not JSON"), DAMAGED],
        [packed("null"), DAMAGED],
        [fragmentFor("p(1)", 1), DAMAGED],
        [fragmentFor("x".repeat(10_000), "x".repeat(10_001)), OVERSIZED],
        [packed(" ".repeat(1_000_000)), OVERSIZED],
        [`code=${"A".repeat(100_000)}`, OVERSIZED],
      ];
      const playground = await follow(test, refused[0][0]);
      assert.match(await problem(playground), DAMAGED);
      assert.deepEqual(await playground.code(), [lessons[0].typescript, lessons[0].ruby]);

      for (const [i, [fragment, message]] of refused.entries()) {
        await playground.open(lessons[1]);
        await playground.type("Ruby", `p ${i}`);
        assert.equal(await playground.page.locator("#link-problem").textContent(), "");
        await playground.open({ id: fragment, title: lessons[1].title });
        assert.match(await problem(playground), message, `link ${i}`);
        assert.deepEqual(await playground.code(), [lessons[1].typescript, `p ${i}`]);
      }
    });

    it("is made for code up to the limit, and refused beyond it", async (test) => {
      // Characters of three bytes that hardly repeat make the longest link.
      const dense = Array.from({ length: 19_999 }, (_, i) =>
        String.fromCharCode(0x4e00 + ((i * 7919) % 20_011)),
      );
      const playground = await follow(test, fragmentFor(dense.join(""), "1"));
      await playground.heading(TITLE).waitFor();
      await playground.type("Ruby", "2");
      await playground.press("Copy link");
      const link = await playground.page.getByRole("textbox", { name: /link/i }).inputValue();
      await playground.type("Ruby", "33");
      await playground.press("Copy link");
      assert.match(await problem(playground), /^The code is too long for a link/);
      await playground.page.goto(link);
      await playground.editor("Ruby").getByText("2").waitFor();
    });
  });
}
