// Builds the site once, and runs on it every test that needs a browser.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { fileURLToPath } from "node:url";
import { readLessons } from "../../docs/playground/read-lessons.mjs";
import { buildSite, serveFolder } from "../../docs/playground/site.mjs";
import { launchChromium } from "./browser.mjs";
import { describeCourse } from "./course.mjs";
import { describeFirefox } from "./firefox.mjs";
import { describeLayout } from "./layout.mjs";
import { describeLinks } from "./links.mjs";
import { describeLoading } from "./loading.mjs";
import { describeProgress } from "./progress.mjs";
import { describeRunning } from "./running.mjs";
import { describeTypes } from "./types.mjs";
import { Visitor } from "./visitor.mjs";

describe("the playground", () => {
  const root = mkdtempSync(join(tmpdir(), "playground-"));
  const visitors = [];
  const pageErrors = [];
  let server, browser;

  const lessons = readLessons(fileURLToPath(new URL("../../docs/playground/lessons", import.meta.url)));
  const site = {
    lessons,
    lesson: (id) => lessons.find((lesson) => lesson.id === id),
    url: undefined,
    /** A visitor who stays for all the tests, and so loads Ruby only once. */
    regular: undefined,
    /** A new visitor for the length of a test. `prepare` gets the page before it loads. */
    async visit(test, { at = "", prepare, ...options } = {}) {
      const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
      test?.after(() => context.close());
      const page = await context.newPage();
      page.setDefaultTimeout(60_000);
      page.on("pageerror", (error) => pageErrors.push(error));
      const visitor = new Visitor(page);
      visitors.push(visitor);
      await prepare?.(page);
      await page.goto(`${site.url}#${at}`);
      await page.locator(".cm-editor").first().waitFor();
      return visitor;
    },
  };

  before(async () => {
    // Under a sub-path, as many static hosts would put it.
    await buildSite(join(root, "some/path"));
    server = await serveFolder(root, 0);
    site.url = `${server.url}some/path/`;
    browser = await launchChromium();
    site.regular = await site.visit();
  });

  after(async () => {
    // Either one, left open, would keep this process alive.
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(root, { recursive: true });
  });

  describeCourse(site);
  describeRunning(site);
  describeTypes(site);
  describeProgress(site);
  describeLoading(site);
  describeLayout(site);
  describeLinks(site);
  describeFirefox(site);

  // After all the tests that visit, so that it covers what they did.
  it("has asked for nothing outside its own folder, and has thrown no error", () => {
    const requests = visitors.flatMap((visitor) => visitor.requests);
    assert.ok(requests.includes(`${site.url}checker-worker.bin`));
    const outside = requests.filter((to) => !to.startsWith(site.url) && !to.startsWith(`blob:${server.url}`));
    assert.deepEqual(outside, []);
    assert.deepEqual(pageErrors, []);
  });
});
