import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { AGREE, agreed } from "./visitor.mjs";

export function describeLayout(site) {
  describe("the layout", () => {
    it("works by keyboard alone in a low window, and brings the result into view", async (test) => {
      const { example, task, page } = await site.visit(test, {
        at: "case-in",
        viewport: { width: 1300, height: 650 },
      });
      const move = async (key) => {
        await page.keyboard.press(key);
        return page.locator(":focus").evaluate((node) => node.ariaLabel ?? node.innerText);
      };
      const isInView = async ({ region }) => {
        const { y, height } = await region.locator(".results").boundingBox();
        return y >= 0 && y + height <= 650;
      };
      assert.equal(await move("Tab"), "Skip to the editors");
      assert.equal(await move("Enter"), "Ruby code");
      assert.equal(page.url(), `${site.url}#case-in`);
      assert.equal(await move("Control+Enter"), "Ruby code");
      assert.equal((await example.result()).verdict, AGREE);
      assert.ok(await isInView(example));

      for (const next of [
        /^TypeScript code/,
        /^Run/,
        /^Reset/,
        /^Copy link/,
        /^Ruby code/,
        /^TypeScript code/,
      ]) {
        assert.match(await move("Tab"), next);
      }
      await page.keyboard.press("Control+Enter");
      assert.equal((await task.result()).ruby.length, 3);
      assert.ok(await isInView(task));
    });

    it("fits a phone, with the answers still side by side", async (test) => {
      const visitor = await site.visit(test, { viewport: { width: 320, height: 640 } });
      const { example, page } = visitor;
      const overflowing = () =>
        page
          .locator("html, .cm-scroller, table")
          .evaluateAll((nodes) =>
            nodes.filter((node) => node.scrollWidth > node.clientWidth).map((node) => node.tagName),
          );
      for (const { id, title } of site.lessons) {
        await page.getByRole("combobox", { name: "Lesson" }).selectOption(id);
        await visitor.heading(title).waitFor();
        await page.getByText("Show a hint").click();
        await page.getByText("Show the solution").click();
        assert.deepEqual(await overflowing(), [], title);
      }
      const word = "x".repeat(300);
      assert.deepEqual(await example.run(`p("${word}")`, `p "${word}"`), agreed(`"${word}"`));
      assert.deepEqual(await overflowing(), []);
      const [left, right] = await Promise.all([0, 1].map((i) => page.locator("td").nth(i).boundingBox()));
      assert.equal(left.y, right.y);
    });
  });
}
