import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { agreed } from "./visitor.mjs";

const RELEASED_ADDRESSES =
  `order symbols eql array-keys shared-default default-procs rehash identity merge-blocks
  iterating deep-merge or-assign patterns data-keys case-in`.split(/\s+/);
/** The lessons whose examples are about an error. */
const ENDING_IN_AN_ERROR = ["fetch", "iterating"];

export function describeCourse(site) {
  const { lessons } = site;

  describe("the course", () => {
    it("lists every lesson under its chapter, and has every address that was released", async () => {
      const list = site.regular.page.getByRole("navigation");
      for (const chapter of new Set(lessons.map((lesson) => lesson.chapter))) {
        const links = list.getByRole("list", { name: chapter }).getByRole("link");
        assert.deepEqual(
          await links.evaluateAll((nodes) => nodes.map((node) => node.hash)),
          lessons.filter((lesson) => lesson.chapter === chapter).map(({ id }) => `#${id}`),
        );
      }
      assert.deepEqual(
        RELEASED_ADDRESSES.filter((id) => !site.lesson(id)),
        [],
      );
      assert.equal(new Set(lessons.map(({ id }) => id)).size, lessons.length);
    });

    for (const lesson of lessons) {
      it(`"${lesson.title}" agrees with Ruby, and its task is passed by the solution but not the start`, async () => {
        const { regular } = site;
        const { example, task } = regular;
        await regular.open(lesson);
        const shown = await example.run();
        assert.deepEqual(shown, agreed(...shown.ruby));
        assert.equal(
          (await example.texts("td.error")).length,
          ENDING_IN_AN_ERROR.includes(lesson.id) ? 2 : 0,
        );
        assert.deepEqual(await example.texts("td.warnings"), []);

        await task.run();
        assert.notDeepEqual(await task.texts(".differs"), []);
        assert.ok(!(await regular.done()).includes(lesson.id));

        await task.region.getByText("Show the solution").click();
        const solution = await task.region.locator("details pre").innerText();
        await task.type(lesson.task.kind === "predict" ? "Your prediction" : "TypeScript", solution);
        const solved = await task.run();
        assert.ok(await task.isGreen(), JSON.stringify(solved));
        assert.deepEqual(await task.texts("td.error, td.warnings"), []);
        assert.ok((await regular.done()).includes(lesson.id));
      });
    }

    it("keeps the hint and the solution back until asked, and the task's Ruby as it is", async (test) => {
      const lesson = site.lesson("writing");
      const { task } = await site.visit(test, { at: lesson.id });
      const help = task.region.locator("details").filter({ hasText: /^Show/ }).locator("summary + *");
      assert.equal(await help.filter({ visible: true }).count(), 0);
      await task.region.getByText("Show a hint").click();
      assert.equal(await help.filter({ visible: true }).innerText(), lesson.task.hint);
      await task.type("Ruby", "p 1");
      assert.equal(await task.code("Ruby"), lesson.task.ruby);
    });

    it("passes no task on a type error, or on an empty pane", async () => {
      const { task } = site.regular;
      const lesson = site.lesson("reading");
      await site.regular.open(lesson);
      for (const code of [`${lesson.task.solution}\nconst n: number = "x";`, ""]) {
        await task.run(code);
        assert.equal(await task.isGreen(), false);
        assert.deepEqual(await task.texts(".solved"), []);
      }
    });

    it("says which lines of a prediction are right, and withholds the others", async () => {
      const { task } = site.regular;
      await site.regular.open(site.lesson("slice"));
      await task.type("Your prediction", " {y:2,x:1}\n\n[2]\n{w: 3 0}\nmore");
      assert.deepEqual(await task.run(), {
        verdict: "≠ Not yet. Lines right: 1 of 4",
        ruby: ["{y: 2, x: 1}", "?", "?"],
        typescript: [" {y:2,x:1}", "[2]", "{w: 3 0}", "more"],
      });
    });

    it("says when a prediction is wrong only in its quotes", async () => {
      const { task } = site.regular;
      await site.regular.open(site.lesson("order"));
      for (const line of ["['Cy', 'Bo', 'Al']", "[Cy,Bo,Al]", "[“Cy”, “Bo”, “Al”]"]) {
        await task.type("Your prediction", `${line}\n${line}`);
        assert.deepEqual((await task.run()).ruby, ["?", "?"]);
        assert.deepEqual(await task.texts("tr:first-child .remark"), ["only the quotes differ"]);
        assert.deepEqual(await task.texts("tr:last-child td .remark"), []);
      }
    });

    it("shows the whole width of a solution on a phone", async (test) => {
      const { task } = await site.visit(test, { at: "merge-blocks", viewport: { width: 375, height: 740 } });
      await task.region.getByText("Show the solution").click();
      const solution = task.region.locator("details pre");
      assert.equal(await solution.evaluate((code) => code.scrollWidth - code.clientWidth), 0);
    });

    it("says so when an address is unknown", async (test) => {
      const visitor = await site.visit(test, { at: "rehsah" });
      assert.match(await visitor.problem(), /^There is no lesson at this address/);
      await visitor.open(site.lesson("rehash"));
      assert.equal(await visitor.page.locator("#problem").textContent(), "");
    });

    it("says what ruby-hash is, and leads to the manual and back", async (test) => {
      const visitor = await site.visit(test);
      const { page } = visitor;
      assert.match(await page.getByRole("banner").innerText(), /ruby-hash is Ruby's Hash for TypeScript/);
      await page.getByRole("link", { name: "the manual" }).click();
      await page.getByRole("link", { name: "Porting", exact: true }).first().click();
      await visitor.heading("Porting from Ruby").waitFor();
      await page.getByRole("navigation").getByRole("link", { name: "Playground" }).click();
      await visitor.heading(lessons[0].title).waitFor();
    });
  });
}
