import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { agreed } from "./visitor.mjs";

const TITLE = "Exercise from a link";
const NOT_RUN = { verdict: undefined, ruby: [], typescript: [] };
const DAMAGED = /^This link is damaged.* Your code is unchanged\.$/;
const OVERSIZED = /^This link holds more than 20,000 characters.* Your code is unchanged\.$/;
const TOO_NEW = /^This link was made by a newer playground/;
const MARKUP = "<img src=x><b>é 日本 🙂 %20 &amp; #</b>";

// Links that have been handed out must open for ever. Never change these two.
const VERSION_1 =
  "code=H4sIAAAAAAAAA6tWKqksSC1OLsosKFGyUtLXV3AvTS0u1lE4vFIvJq9AI6g0qdIjsThDL60oP1ejWiHRSsFQoVZTLzOvLLWoRENT01pJR6moNKlSyUqpQKNaIUYpMUZJwdYOpAqqSFOpFgCEWTOtZgAAAA";
const VERSION_2 =
  "task=H4sIAAAAAAAAAx3MQQrCQAwF0KuEvzUI7XI20lO4rc4MNFgyQ5IRinh3qQd474N3NZemSDPjJVqQ0K0WyQGGqIeNHNLUkXDfHkGlVae1r9RNNG5gbKKBhKWUKxje9hH_ETMYNp7HedJEF5rAiKNXzyb9NPj-AJBocmGCAAAA";

const packed = (text, name = "code") => `${name}=${gzipSync(text).toString("base64url")}`;
const fragmentFor = (typescript, ruby) => packed(JSON.stringify({ typescript, ruby }));
const TASK = { version: 2, kind: "port", instructions: "", hint: "", solution: "", ruby: "", typescript: "" };
const taskFragment = (fields) => packed(JSON.stringify({ ...TASK, ...fields }), "task");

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

export function describeLinks(site) {
  const { lessons } = site;
  const follow = (test, at) =>
    site.visit(test, { at, prepare: (page) => page.addInitScript(recordPrograms) });
  const programsRun = ({ page }) => page.evaluate(() => globalThis.programs.toSorted());
  const codeIn = async (workbench) => [await workbench.code("TypeScript"), await workbench.code("Ruby")];
  const linkIn = ({ region }) => region.getByRole("textbox", { name: /^(Link copied|Copy this link)/ });

  describe("a link", () => {
    it("of version 1 or 2 opens whole", async () => {
      const { example, task } = site.regular;
      await site.regular.open({ id: VERSION_1, title: TITLE });
      const code = ["// Guess, é.\np(RubyHash.from({ a: 1 }).invert());", 'p({ "a" => 1 }.invert)'];
      assert.deepEqual(await codeIn(example), code);
      assert.deepEqual(await example.run(), agreed('{1 => "a"}'));

      await site.regular.open({ id: VERSION_2, title: TITLE });
      assert.equal(await task.code("Ruby"), "p 1 + 1");
      assert.deepEqual(await task.texts(".prose, pre"), ["What does p print?", "Add.", "2"]);
      await task.type("Your prediction", "2");
      assert.equal((await task.run()).verdict, "✓ That is what Ruby prints");
    });

    it("carries both panes to another reader, as text, and runs only on Run", async (test) => {
      const code = [`// Guess.\n\np("${MARKUP}");`, `  p "${MARKUP}"`];
      const teacher = await site.visit(test, { permissions: ["clipboard-read", "clipboard-write"] });
      await teacher.example.type("TypeScript", code[0]);
      await teacher.example.type("Ruby", code[1]);
      await teacher.example.press("Copy link");
      const field = teacher.page.getByRole("textbox", { name: "Link copied" });
      const link = await field.inputValue();
      assert.equal(await teacher.page.evaluate(() => globalThis.navigator.clipboard.readText()), link);
      assert.equal(link.replace(/#code=[\w-]+$/, ""), site.url);
      await teacher.example.type("Ruby", "p 0");
      assert.ok(await field.isHidden(), "a link to older code is withdrawn");

      const student = await follow(test, link.split("#")[1]);
      const { example } = student;
      assert.deepEqual(await codeIn(example), code);
      assert.equal(await student.page.locator("main b, main img[src]").count(), 0);
      await example.type("Ruby", "p :edited");
      await example.press("Reset");
      assert.deepEqual(await codeIn(example), code);
      assert.deepEqual(await example.result(), NOT_RUN);
      assert.deepEqual(await programsRun(student), []);

      assert.deepEqual(await example.run(), agreed(`"${MARKUP}"`));
      assert.deepEqual(await programsRun(student), code.toSorted());
    });

    it("carries a teacher's task, as text, and runs only on Check", async (test) => {
      const { example } = site.regular;
      await site.regular.open(lessons[0]);
      await example.type("TypeScript", "p(1)");
      await example.press("Copy link");
      await example.region.getByText("Add a task to the link").click();
      await example.region.getByLabel("Kind of task").selectOption({ index: 1 });
      await example.region.getByLabel("Instructions").fill(`Mend \`${MARKUP}\``);
      await example.region.getByLabel("Hint").fill(MARKUP);
      await example.region.getByLabel("Solution").fill(`p(2) // ${MARKUP}`);
      await example.type("Ruby", "p 2");
      await example.press("Copy the task's link");

      const student = await follow(test, (await linkIn(example).inputValue()).split("#")[1]);
      const { task, page } = student;
      await student.heading("Your turn: mend the bug").waitFor();
      assert.deepEqual(await codeIn(task), ["p(1)", "p 2"]);
      assert.deepEqual(await task.texts(".prose, pre"), [`Mend ${MARKUP}`, MARKUP, `p(2) // ${MARKUP}`]);
      assert.equal(await page.locator("main b, main img[src]").count(), 0);
      assert.deepEqual(await programsRun(student), []);
      assert.deepEqual(await task.run("p(1 + 1)"), agreed("2"));

      await page.reload();
      assert.equal(await task.code("TypeScript"), "p(1 + 1)");
      assert.ok(await task.region.getByText("✓ Done").isVisible());
      assert.deepEqual([await programsRun(student), await student.done()], [[], []]);
    });

    it("is shown for copying by hand where the clipboard is refused", async (test) => {
      const { example, page } = await site.visit(test);
      await page.evaluate(() => {
        globalThis.navigator.clipboard.writeText = () => Promise.reject(new Error("refused"));
      });
      await example.press("Copy link");
      assert.match(await page.getByRole("textbox", { name: "Copy this link" }).inputValue(), /#code=/);
    });

    it("does not run when it arrives in a page that is waiting for Ruby", async (test) => {
      const visitor = await follow(test, lessons[0].id);
      const { example, page } = visitor;
      const request = new Promise((resolve) => page.route("**/ruby.bin", resolve));
      await example.press("Run");
      const download = await request;
      await visitor.open({ id: fragmentFor("p('linked')", "p 'linked'"), title: TITLE });
      await download.continue();
      await page.locator("#loading").waitFor({ state: "hidden" });
      await example.editor("Ruby").dispatchEvent("keydown", { key: "Enter", ctrlKey: true, repeat: true });
      assert.deepEqual(await example.result(), NOT_RUN);

      // Once this run has ended, Ruby has started and anything that waited for it has had its turn.
      assert.deepEqual((await example.run("p(2)", "p 2")).ruby, ["2"]);
      assert.deepEqual(
        (await programsRun(visitor)).filter((program) => program.includes("linked")),
        [],
      );
    });

    it("keeps its edits apart from those of a lesson and of other links", async () => {
      const { regular } = site;
      const { example, page } = regular;
      await regular.open(lessons[1]);
      await example.type("Ruby", "p :lesson");
      for (const name of ["first", "second"]) {
        await regular.open({ id: fragmentFor(name, ""), title: TITLE });
        await example.editor("TypeScript").getByText(name).waitFor();
        await example.type("Ruby", `p :${name}`);
      }
      await page.goBack();
      await example.editor("TypeScript").getByText("first").waitFor();
      assert.deepEqual(await codeIn(example), ["first", "p :first"]);
      await regular.open(lessons[1]);
      assert.equal(await example.code("Ruby"), "p :lesson");
    });

    it("marks a character that would reorder the text", async () => {
      await site.regular.open(lessons[0]);
      await site.regular.open({ id: fragmentFor("// \u202e p(1)", ""), title: TITLE });
      assert.equal(await site.regular.page.locator(".cm-specialChar").count(), 1);
    });

    it("is refused if damaged, oversized or too new, and the reader's code stays", async (test) => {
      const good = fragmentFor(lessons[2].example.typescript, lessons[2].example.ruby);
      const refused = [
        [good.slice(0, -6), DAMAGED],
        [good.slice(0, 60) + (good[60] === "A" ? "B" : "A") + good.slice(61), DAMAGED],
        ["code=", DAMAGED],
        ["code=%%%", DAMAGED],
        [packed("not JSON"), DAMAGED],
        [packed("null"), DAMAGED],
        [fragmentFor("p(1)", 1), DAMAGED],
        [taskFragment({ kind: "constructor" }), DAMAGED],
        [taskFragment({ hint: {} }), DAMAGED],
        [taskFragment({ version: 3 }), TOO_NEW],
        [taskFragment({ hint: "x".repeat(20_001) }), OVERSIZED],
        [fragmentFor("x".repeat(10_000), "x".repeat(10_001)), OVERSIZED],
        [packed(" ".repeat(1_000_000)), OVERSIZED],
        [`code=${"A".repeat(100_000)}`, OVERSIZED],
      ];
      const visitor = await follow(test, refused[0][0]);
      const { example } = visitor;
      assert.match(await visitor.problem(), DAMAGED);
      assert.equal(await example.code("Ruby"), lessons[0].example.ruby);

      for (const [i, [fragment, message]] of refused.entries()) {
        await visitor.open(lessons[1]);
        await visitor.page.locator("#problem:empty").waitFor({ state: "attached" });
        await example.type("Ruby", `p ${i}`);
        await visitor.open({ id: fragment, title: lessons[1].title });
        assert.match(await visitor.problem(), message, `link ${i}`);
        assert.deepEqual(await codeIn(example), [lessons[1].example.typescript, `p ${i}`]);
      }
    });

    it("is made for code up to the limit, and refused beyond it", async (test) => {
      // Characters of three bytes that hardly repeat make the longest link.
      const dense = Array.from({ length: 19_999 }, (_, i) =>
        String.fromCharCode(0x4e00 + ((i * 7919) % 20_011)),
      );
      const visitor = await follow(test, fragmentFor(dense.join(""), "1"));
      const { example } = visitor;
      await example.type("Ruby", "2");
      await example.press("Copy link");
      const link = await linkIn(example).inputValue();
      await example.type("Ruby", "33");
      await example.press("Copy link");
      assert.match(await visitor.problem(), /^This is too long for a link/);
      await visitor.page.goto(link);
      await example.editor("Ruby").getByText("2").waitFor();
    });
  });
}
