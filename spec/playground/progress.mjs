import assert from "node:assert/strict";
import { describe, it } from "node:test";

/** Version 1 of the stored form, written out, since every later page must open it. */
const STORED = {
  "ruby-hash-playground/1/done/printing": "true",
  "ruby-hash-playground/1/done/order": "true",
  "ruby-hash-playground/1/example.ruby/order": "p :mine",
  "ruby-hash-playground/1/example.typescript/order": "",
  "ruby-hash-playground/1/task.prediction/order": '["Cy", "Bo", "Al"]\n["Bo", "Al", "Cy"]',
  "ruby-hash-playground/1/task.typescript/reading": "// é",
};
const stored = (page) => page.evaluate(() => ({ ...globalThis.localStorage }));

export function describeProgress(site) {
  const [order, reading] = ["order", "reading"].map(site.lesson);

  describe("progress", () => {
    it("is stored in version 1, and is there after a reload", async (test) => {
      const visitor = await site.visit(test, { at: "reading" });
      const { example, task, page } = visitor;
      await task.type("TypeScript", "// é");
      await visitor.open(order);
      await example.type("Ruby", "p :mine");
      await example.type("TypeScript", "");
      await task.type("Your prediction", order.task.solution);
      await task.run();
      await page.reload();
      assert.equal(await example.code("Ruby"), "p :mine");
      assert.deepEqual(await visitor.done(), ["order"]);
      assert.deepEqual({ ...(await stored(page)), "ruby-hash-playground/1/done/printing": "true" }, STORED);
    });

    it("opens from version 1 at the first lesson to do, and leaves alone what it does not know", async (test) => {
      const items = {
        ...STORED,
        "ruby-hash-playground/2/done": "[]",
        "ruby-hash-playground/1/done/gone": "true",
      };
      const localStorage = Object.entries(items).map(([name, value]) => ({ name, value }));
      const origins = [{ origin: new URL(site.url).origin, localStorage }];
      const visitor = await site.visit(test, { storageState: { cookies: [], origins } });
      const { example, task, page } = visitor;
      assert.equal(page.url(), `${site.url}#reading`);
      assert.equal(await task.code("TypeScript"), "// é");
      await visitor.open(order);
      assert.deepEqual([await example.code("Ruby"), await example.code("TypeScript")], ["p :mine", ""]);
      assert.equal(await task.code("Your prediction"), order.task.solution);
      assert.deepEqual(await visitor.done(), ["printing", "order"]);
      assert.equal(await page.locator("#done").textContent(), `2 of ${site.lessons.length} done`);
      assert.deepEqual(await stored(page), items);
    });

    it("lasts for the visit, with a warning, where storage is refused", async (test) => {
      const refuse = () =>
        Object.defineProperty(globalThis, "localStorage", {
          get() {
            throw new Error("refused");
          },
        });
      const visitor = await site.visit(test, { at: "order", prepare: (page) => page.addInitScript(refuse) });
      await visitor.task.type("Your prediction", order.task.solution);
      assert.match(await visitor.problem(), /will not store your work/);
      await visitor.task.run();
      await visitor.open(reading);
      await visitor.open(order);
      assert.equal(await visitor.task.code("Your prediction"), order.task.solution);
      assert.deepEqual(await visitor.done(), ["order"]);
    });

    it("is cleared by Reset, which shows an Undo until the next edit", async (test) => {
      const { example, page } = await site.visit(test, { at: "order" });
      const code = async () => [await example.code("Ruby"), await example.code("TypeScript")];
      await example.type("Ruby", "p 1");
      await example.type("TypeScript", "p(1)");
      assert.ok(await example.button("Undo reset").isHidden());
      await example.press("Reset");
      await example.press("Reset");
      assert.deepEqual(await code(), [order.example.ruby, order.example.typescript]);
      assert.deepEqual(await stored(page), {});
      await example.press("Undo reset");
      assert.deepEqual(await code(), ["p 1", "p(1)"]);
      await example.press("Reset");
      await example.type("Ruby", "p 2");
      assert.ok(await example.button("Undo reset").isHidden());
    });
  });
}
