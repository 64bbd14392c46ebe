import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { AGREE } from "./visitor.mjs";

/** Holds back a file until the test lets its route go on. */
const heldBack = (page, file) => new Promise((resolve) => page.route(`**/${file}`, resolve, { times: 1 }));

export function describeLoading(site) {
  describe("loading", () => {
    it("fetches Ruby on first use, shows progress, and does not count the wait against the limit", async (test) => {
      const visitor = await site.visit(test, { prepare: (page) => page.clock.install() });
      const { example, task, page } = visitor;
      const downloads = () => visitor.requests.filter((request) => request.endsWith("/ruby.bin"));
      await page.waitForLoadState("networkidle");
      assert.deepEqual(downloads(), []);

      const request = heldBack(page, "ruby.bin");
      await example.press("Run");
      await task.press("Check");
      const route = await request;
      await example.region.locator("td samp").first().waitFor();
      await task.region.locator("td samp").first().waitFor();
      await page.clock.fastForward(4000);
      const progress = page.getByRole("progressbar", { name: "Loading Ruby" });
      assert.ok(await progress.isVisible());
      assert.equal(await example.verdict(), "Running…");
      await route.continue();

      assert.equal((await example.result()).verdict, AGREE);
      assert.deepEqual((await task.result()).ruby, ["tea", '"tea"', '["tea", nil]']);
      assert.ok(await progress.isHidden());
      assert.equal(downloads().length, 1);
    });

    it("says so when a download fails or stalls, and tries again", async (test) => {
      const prepare = async (page) => {
        await page.clock.install();
        await page.route("**/*.bin", (route) => route.fulfill({ status: 503 }));
      };
      const { example, page } = await site.visit(test, { prepare });
      await example.run("p(1)", "");
      assert.deepEqual(await example.texts("[role=status] p"), [
        "TypeScript did not finish. It could not load: typescript-worker.bin gave HTTP 503. Run again to retry.",
        "The types could not be checked: checker-worker.bin gave HTTP 503. Run again to retry.",
      ]);

      await example.type("TypeScript", "");
      await example.type("Ruby", "p 1");
      await page.unrouteAll();
      const request = heldBack(page, "ruby.bin");
      await example.press("Run");
      await request;
      await page.clock.fastForward(15_000);
      assert.match((await example.result()).verdict, /stood still for 15 seconds\. Run again to retry\.$/);
      assert.equal((await example.run("p(1)")).verdict, AGREE);
    });

    it("runs without the checker, but is not green", async (test) => {
      const prepare = (page) => page.route("**/checker-worker.bin", (route) => route.abort());
      const { example } = await site.visit(test, { prepare });
      const { verdict, ruby, typescript } = await example.run("p(1)", "p 1");
      assert.match(verdict, /^The types could not be checked/);
      assert.deepEqual([ruby, typescript, await example.isGreen()], [["1"], ["1"], false]);
    });
  });
}
