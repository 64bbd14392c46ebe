import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { fileURLToPath } from "node:url";
import { readLessons } from "../../docs/playground/read-lessons.mjs";
import { buildSite, serveFolder } from "../../docs/playground/site.mjs";
import { launchChromium, Playground } from "./browser.mjs";
import { describeLinks } from "./links.mjs";

const lessons = readLessons(fileURLToPath(new URL("../../docs/playground/lessons", import.meta.url)));
const AGREE = "✓ The answers agree";
const DIFFER = "≠ The answers differ";
const STALE = "The code has changed. Run it again.";
const UNFINISHED = "Nothing to compare: a run did not finish.";
const agreed = (...lines) => ({ verdict: AGREE, typescript: lines, ruby: lines });

describe("the playground", () => {
  const root = mkdtempSync(join(tmpdir(), "playground-"));
  const visits = [];
  const pageErrors = [];
  let server, browser, url, shared;

  async function visit(options = { viewport: { width: 1400, height: 900 } }) {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => pageErrors.push(error));
    const playground = new Playground(page);
    visits.push(playground);
    await page.goto(url);
    return playground;
  }

  /** A first visit, for a test that needs Ruby not loaded yet. */
  async function visitAfresh(test, options) {
    const playground = await visit(options);
    test.after(() => playground.page.close());
    return playground;
  }

  before(async () => {
    // Under a sub-path, as many static hosts would put it.
    await buildSite(join(root, "some/path"));
    server = await serveFolder(root, 0);
    url = `${server.url}some/path/`;
    browser = await launchChromium();
    shared = await visit();
  });

  after(async () => {
    await browser?.close();
    await server?.close();
    rmSync(root, { recursive: true });
  });

  it("lists every lesson", async () => {
    const titles = await shared.page.getByRole("navigation").getByRole("link").allTextContents();
    assert.deepEqual(
      titles,
      lessons.map(({ title }) => title),
    );
    assert.ok(titles.length >= 15);
  });

  for (const lesson of lessons) {
    it(`agrees with Ruby on "${lesson.title}"`, async () => {
      await shared.open(lesson);
      const result = await shared.run();
      assert.deepEqual(result, agreed(...result.ruby));
      assert.equal(result.ruby.length, lesson.ruby.match(/^ *p /gm).length);
      assert.equal(await shared.page.locator("td.error, td.warnings").count(), 0);
    });
  }

  it("runs CRuby 4.0, with its standard library", async () => {
    const ruby = 'require "json"; puts RUBY_ENGINE, RUBY_VERSION[0, 3], {"é" => 1}.to_json; pp({a: 1})';
    assert.deepEqual((await shared.run("p(1)", ruby)).ruby, ["ruby", "4.0", '{"é":1}', "{a: 1}"]);
  });

  it("changes the answer after an edit, and marks the line that differs", async () => {
    const [lesson] = lessons;
    await shared.open(lesson);
    const edited = await shared.run(lesson.typescript.replace("cafe", "bar"));
    assert.equal(edited.verdict, DIFFER);
    assert.deepEqual(await shared.page.locator(".differs td").allTextContents(), [
      '{3 => "games", 2 => "books", 1 => "bar"}\n',
      '{3 => "games", 2 => "books", 1 => "cafe"}\n',
    ]);
    assert.deepEqual(
      await shared.run(undefined, lesson.ruby.replace("cafe", "bar")),
      agreed(...edited.typescript),
    );
  });

  it("keeps each lesson's edits until Reset, which can be undone", async () => {
    const text = () => shared.editor("Ruby").textContent();
    await shared.open(lessons[1]);
    await shared.type("Ruby", "p :mine");
    await shared.open(lessons[2]);
    assert.match(await text(), /^p 1 == 1\.0/);
    await shared.open(lessons[1]);
    assert.equal(await text(), "p :mine");
    await shared.press("Reset");
    assert.match(await text(), /^user = /);
    await shared.editor("Ruby").press("ControlOrMeta+z");
    assert.equal(await text(), "p :mine");
  });

  it("stops an endless loop, keeps what it printed, and recovers", async () => {
    const lines = ["1", "Stopped after 3 seconds."];
    const result = await shared.run("p(1); while (true);", "p 1; loop {}");
    assert.deepEqual(result, { verdict: UNFINISHED, typescript: lines, ruby: lines });
    assert.deepEqual(await shared.run("p(2)", "p 2"), agreed("2"));
  });

  it("stops a flood of output", async () => {
    const result = await shared.run("while (true) p(123456789);", "loop { p 123456789 }");
    const lines = [...Array(1000).fill("123456789"), "Stopped after 10,000 characters of output."];
    assert.deepEqual(result, { verdict: UNFINISHED, typescript: lines, ruby: lines });
  });

  it("recovers from endless recursion", async () => {
    const result = await shared.run("const f = () => f() + 1; f()", "def f = [1].each { f }; f");
    assert.match(result.typescript[0], /call stack/);
    assert.match(result.ruby.join("\n"), /^.*stack.*$/);
    assert.deepEqual(await shared.run("p(3)", "p 3"), agreed("3"));
  });

  it("lets nothing of one run reach the next", async () => {
    const polluted = await shared.run(
      "globalThis.left = 1; RubyHash.prototype.keys = () => 1; p(left, new RubyHash().keys())",
      "$left = local = 1; class Hash; def keys = 1; end; p $left, {}.keys",
    );
    assert.deepEqual(polluted, agreed("1", "1"));
    const clean = await shared.run(
      "p(globalThis.left, new RubyHash().keys(), [])",
      "p $left, {}.keys, local_variables",
    );
    assert.deepEqual(clean, agreed("nil", "[]", "[]"));
  });

  it("withdraws the verdict when either pane or the lesson changes", async () => {
    for (const language of ["TypeScript", "Ruby"]) {
      assert.deepEqual(await shared.run("p(1)", "p 1"), agreed("1"));
      await shared.editor(language).press("0");
      assert.equal(await shared.verdict(), STALE);
    }
    assert.deepEqual(await shared.run("p(1)", "p 1"), agreed("1"));
    await shared.open(lessons[3]);
    assert.deepEqual(await shared.result(), {
      verdict: "Guess the answers, then run.",
      typescript: [],
      ruby: [],
    });
  });

  it("drops the answer of a run whose code was edited meanwhile", async () => {
    await shared.type("TypeScript", "p(1)");
    await shared.type("Ruby", "sleep 2; p 1");
    await shared.page.keyboard.press("Control+Enter");
    await shared.page.keyboard.press("0");
    // Long enough for the old run to end one way or another, had it gone on.
    await shared.page.waitForTimeout(4000);
    assert.equal(await shared.verdict(), STALE);
  });

  it("answers only the last of several quick runs", async () => {
    await shared.type("Ruby", "p 3");
    for (const code of ["while (true);", "p(2)", "p(3)"]) {
      await shared.type("TypeScript", code);
      await shared.page.keyboard.press("Control+Enter");
      await shared.page.keyboard.press("Control+Enter");
    }
    assert.deepEqual(await shared.result(), agreed("3"));
  });

  it("shows an error with its line, after what was printed", async () => {
    const result = await shared.run('p(1);\nnew RubyHash().fetch("a");\np(2);', 'p 1\n{}.fetch("a")\np 2');
    assert.deepEqual(result, agreed("1", 'Line 2: KeyError: key not found: "a"'));
    const marked = await shared.page.locator(".error-line").allTextContents();
    assert.deepEqual(marked, ['new RubyHash().fetch("a");', '{}.fetch("a")']);
  });

  it("shows the error of a promise that nobody awaited", async () => {
    const result = await shared.run(
      'p(1);\nPromise.reject(new TypeError("x"));',
      'p 1\nraise TypeError, "x"',
    );
    assert.deepEqual(result, agreed("1", "Line 2: TypeError: x"));
  });

  it("shows a syntax error with its line", async () => {
    const result = await shared.run("p(1);\nconst = 1;", "p 1\n\n1 +* 2");
    assert.equal(result.verdict, DIFFER);
    assert.match(result.typescript[0], /^Line 2: SyntaxError/);
    assert.match(result.ruby[0], /^Line 3: SyntaxError/);
  });

  it("does not take silence, or printed text that looks like an error, for agreement", async () => {
    assert.equal((await shared.run("1", "1")).verdict, "Nothing to compare: print a value with p.");
    assert.equal((await shared.run('console.log("RuntimeError: x")', 'raise "x"')).verdict, DIFFER);
  });

  it("shows warnings without comparing them", async () => {
    const result = await shared.run("p(1)", 'warn "careful"; p 1; exit');
    assert.deepEqual(result, { verdict: AGREE, typescript: ["1"], ruby: ["1", "careful"] });
  });

  it("shows HTML in output, errors and warnings as text", async () => {
    const html = "<img src=x><b>&amp;</b>";
    const result = await shared.run(
      `const s = "${html}"; console.log(s); console.warn(s); throw new TypeError(s);`,
      `s = "${html}"; puts s; warn s; raise TypeError, s`,
    );
    assert.deepEqual(result, agreed(html, `Line 1: TypeError: ${html}`, html));
    assert.equal(await shared.page.locator("#answers td *").count(), 0);
  });

  it("loads Ruby on first use, shows progress, and does not count the wait against the limit", async (test) => {
    const playground = await visitAfresh(test);
    const downloads = () => playground.requests.filter((request) => /ruby(\.bin|-worker)/.test(request));
    await playground.page.waitForLoadState("networkidle");
    assert.deepEqual(downloads(), []);

    const request = new Promise((resolve) => playground.page.route("**/ruby.bin", resolve));
    await playground.press("Run");
    const route = await request;
    await playground.page.waitForTimeout(3500);
    const progress = playground.page.getByRole("progressbar", { name: "Loading Ruby" });
    assert.ok(await progress.isVisible());
    assert.equal(await playground.verdict(), "Running…");
    await route.continue();

    assert.equal((await playground.result()).verdict, AGREE);
    assert.equal(await playground.page.locator("progress").getAttribute("value"), "1");
    assert.ok(await progress.isHidden());
    await playground.run();
    assert.equal(downloads().filter((request) => request.endsWith(".bin")).length, 1);
  });

  it("says so when a download fails, and tries again", async (test) => {
    const playground = await visitAfresh(test);
    await playground.page
      .context()
      .route(/ruby\.bin|typescript-worker/, (route) => route.fulfill({ status: 503 }));
    assert.deepEqual(await playground.run(), {
      verdict: UNFINISHED,
      typescript: ["Could not load: the worker did not start. Run to try again."],
      ruby: ["Could not load: ruby.bin gave HTTP 503. Run to try again."],
    });
    await playground.page.context().unrouteAll();
    assert.equal((await playground.run()).verdict, AGREE);
  });

  it("works by keyboard alone, and Tab passes through the editors", async (test) => {
    const playground = await visitAfresh(test);
    const { keyboard } = playground.page;
    const move = async (key) => {
      await keyboard.press(key);
      return playground.page.locator(":focus").evaluate((node) => node.ariaLabel ?? node.innerText);
    };
    assert.equal(await move("Tab"), lessons[0].title);
    assert.equal(await move("Tab"), lessons[1].title);
    await keyboard.press("Enter");
    await playground.heading(lessons[1].title).waitFor();
    assert.equal(await move("Tab"), "TypeScript code");
    assert.equal(await move("Tab"), "Ruby code");
    assert.match(await move("Tab"), /^Run/);
    await keyboard.press("Enter");
    assert.equal((await playground.result()).verdict, AGREE);

    assert.equal(await move("Shift+Tab"), "Ruby code");
    await keyboard.press("ControlOrMeta+a");
    await keyboard.type("p 7");
    await keyboard.press("Control+Enter");
    assert.deepEqual((await playground.result()).ruby, ["7"]);
    assert.equal(await playground.editor("Ruby").locator(".cm-line").count(), 1);
    assert.equal(await move("Shift+Tab"), "TypeScript code");
  });

  it("fits a phone, with the answers still side by side", async (test) => {
    const playground = await visitAfresh(test, { viewport: { width: 320, height: 640 } });
    const { page } = playground;
    const overflowing = () =>
      page
        .locator("html, .cm-scroller, table")
        .evaluateAll((nodes) =>
          nodes.filter((node) => node.scrollWidth > node.clientWidth).map((node) => node.tagName),
        );
    for (const { id, title } of lessons) {
      await page.getByRole("combobox", { name: "Lesson" }).selectOption(id);
      await playground.heading(title).waitFor();
      assert.deepEqual(await overflowing(), [], title);
    }
    const word = "x".repeat(300);
    assert.deepEqual(await playground.run(`p("${word}")`, `p "${word}"`), agreed(`"${word}"`));
    assert.deepEqual(await overflowing(), []);
    const [left, right] = await Promise.all([0, 1].map((i) => page.locator("td").nth(i).boundingBox()));
    assert.equal(left.y, right.y);
  });

  describeLinks(visitAfresh, lessons);

  // After all the tests that visit, so that it covers what they did.
  it("has asked for nothing outside its own folder, and has thrown no error", () => {
    const requests = visits.flatMap((playground) => playground.requests);
    for (const file of ["ruby.bin", "ruby-worker.js", "typescript-worker.js"])
      assert.ok(requests.includes(url + file), file);
    const outside = requests.filter(
      (request) => !request.startsWith(url) && !request.startsWith(`blob:${server.url}`),
    );
    assert.deepEqual(outside, []);
    assert.deepEqual(
      pageErrors.filter(({ message }) => !message.includes("importScripts")),
      [],
    );
  });

  it("keeps even a visitor's code from reaching another origin", async (test) => {
    let hits = 0;
    const other = createServer((_request, response) => response.end(String(++hits))).listen(0, "127.0.0.1");
    test.after(() => other.close());
    await once(other, "listening");
    const fetching = (target) =>
      `p(await fetch("${target}", { mode: "no-cors" }).then(() => true, () => false));`;
    const result = await shared.run(
      fetching(url) + fetching(`http://127.0.0.1:${other.address().port}/`),
      "1",
    );
    assert.deepEqual(result.typescript, ["true", "false"]);
    assert.equal(hits, 0);
  });
});
