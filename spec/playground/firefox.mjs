import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { launchFirefox } from "./browser.mjs";
import { AGREE } from "./visitor.mjs";

export function describeFirefox(site) {
  describe("Firefox", () => {
    it("loads a lesson, checks its types and runs both panes", async (test) => {
      const browser = await launchFirefox();
      // Puppeteer keeps quiet about a close that fails, and leaves Firefox running.
      test.after(() => browser.close().finally(() => browser.process().kill("SIGKILL")));
      const page = await browser.newPage();
      await page.goto(`${site.url}#fetch`);
      await (await page.waitForSelector("#example .run")).click();
      await page.waitForSelector(".results[data-verdict]:not([data-verdict=running])", { timeout: 120_000 });

      const texts = (selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent));
      assert.deepEqual(await texts("[role=status] p"), [AGREE]);
      const lines = ["3", "0", 'KeyError: key not found: "tae"'];
      assert.deepEqual(
        [await texts("td:first-child samp"), await texts("td:last-child samp")],
        [lines, lines],
      );
      assert.deepEqual(await texts("td:first-child .source"), ["line 2", "line 3", "line 4"]);
      assert.deepEqual(await texts("td:last-child .source"), ["line 4", "line 5", "line 6"]);
    });
  });
}
