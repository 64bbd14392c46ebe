import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { before, describe, it } from "node:test";
import { AGREE, agreed, DIFFER, STALE } from "./visitor.mjs";

export function describeRunning(site) {
  describe("a run", () => {
    let example, page;
    const notes = () => example.texts(".note");
    const sources = (column) => example.texts(`td:nth-child(${column}) .source`);

    before(async () => {
      ({ example, page } = site.regular);
      await site.regular.open(site.lessons[0]);
    });

    it("is on CRuby 4.0, with its standard library and the gems that come with it", async () => {
      const ruby = `require "json"; require "ostruct"
        puts RUBY_ENGINE, RUBY_VERSION[0, 3], {"é" => 1}.to_json; pp({a: 1}); p OpenStruct.new(a: 1)`;
      const lines = ["ruby", "4.0", '{"é":1}', "{a: 1}", "#<OpenStruct a=1>"];
      assert.deepEqual((await example.run("", ruby)).ruby, lines);
    });

    it("is Ruby's main program, and calls the blocks of at_exit", async () => {
      const ruby = `def main = p(1)
        at_exit { p 4 }
        at_exit { p $!.message; at_exit { p 3 } }
        main if __FILE__ == $0
        raise "two"`;
      assert.deepEqual((await example.run("", ruby)).ruby, ["1", '"two"', "3", "4", "RuntimeError: two"]);
    });

    it("says that a gem is not there", async () => {
      const { ruby } = await example.run("", 'require "active_support"');
      assert.deepEqual(ruby, ["LoadError: cannot load such file -- active_support"]);
      assert.match((await notes()).join(), /cannot load other gems/);
    });

    it("marks the row that differs, and names the line that printed each", async () => {
      const result = await example.run(
        "const show = (n: number) =>\n  p(n);\nshow(1);\nRubyHash.of(1, 2).each((k, v) => p(k, v));",
        'print 1\nputs\n{1 => 3}.each do |k, v|\n  pp k\n  $stdout << "#{v}\\n"\nend',
      );
      assert.deepEqual(result, { verdict: DIFFER, ruby: ["1", "1", "3"], typescript: ["1", "1", "2"] });
      assert.deepEqual(await example.texts(".differs samp"), ["3", "2"]);
      assert.deepEqual(await sources(1), ["line 1", "line 4", "line 5"]);
      assert.deepEqual(await sources(2), ["line 2", "line 4", "line 4"]);
      await example.region.locator("td").nth(2).hover();
      assert.deepEqual(await example.texts(".source-line"), ["  pp k"]);
    });

    it("shows a missing line end, and a space at the end", async () => {
      assert.equal(
        (await example.run('console.log("b "); console.log("a")', 'puts "b"; print "a"')).verdict,
        DIFFER,
      );
      assert.deepEqual(await example.texts("td:nth-child(1) .remark"), ["no line end"]);
      assert.deepEqual(await example.texts("td:nth-child(2) .remark"), ["ends in white space"]);
    });

    it("passes no verdict when a pane is empty", async () => {
      const alone = (language) => `Only ${language} ran, as the other pane is empty.`;
      assert.deepEqual(await example.run(" \n", "p 1"), {
        verdict: alone("Ruby"),
        ruby: ["1"],
        typescript: [],
      });
      assert.deepEqual(await example.texts(".differs"), []);
      assert.deepEqual(await example.run("p(1)", ""), {
        verdict: alone("TypeScript"),
        ruby: [],
        typescript: ["1"],
      });
    });

    it("waits for timers, but not for those that were cleared", async () => {
      const late = await example.run("p(1); setTimeout(() => p(2), 50)", "p 1");
      assert.deepEqual(late, { verdict: DIFFER, ruby: ["1"], typescript: ["1", "2"] });
      const cleared = `clearTimeout(setTimeout(p, 9000));
        const id = setInterval(() => { clearInterval(id); setTimeout(p, 30, 1); }, 30);`;
      assert.deepEqual(await example.run(cleared), agreed("1"));
    });

    it("shows a late error, from a timer or from a promise that nobody awaited", async () => {
      await example.type("Ruby", 'p 1\nraise TypeError, "x"');
      for (const late of [
        'setTimeout(() => { throw new TypeError("x"); }, 50)',
        'Promise.reject(new TypeError("x"))',
      ]) {
        assert.deepEqual(await example.run(`p(1);\n${late}`), agreed("1", "TypeError: x"));
        assert.deepEqual(await sources(2), ["line 1", "line 2"]);
      }
    });

    it("shows console.table, dir and debug", async () => {
      const result = await example.run(
        'console.table([{ a: 1 }, "b"]); console.dir([1]); console.debug("c")',
        "",
      );
      assert.deepEqual(result.typescript, ['0 | {"a" => 1}', '1 | "b"', "[1]", "c"]);
    });

    it("stops an endless loop, keeps what it printed, and recovers", async () => {
      const reason = "did not finish. It ran for 3 seconds, which is the limit. Look for an endless loop.";
      const result = await example.run("p(1); while (true);", "p 1; loop {}");
      assert.deepEqual(result, { verdict: `Ruby ${reason}`, ruby: ["1"], typescript: ["1"] });
      assert.deepEqual(await notes(), [`TypeScript ${reason}`]);
      assert.deepEqual(await example.run("p(2)", "p 2"), agreed("2"));
    });

    it("stops a flood of output, and cuts its rows short", async () => {
      const result = await example.run("while (true) p(123456789);", "loop { p 123456789 }");
      const lines = [...Array(10).fill("123456789"), "… and 990 more lines"];
      const verdict =
        "Ruby did not finish. It printed 10,000 characters, which is the limit. Look for an endless loop.";
      assert.deepEqual(result, { verdict, ruby: lines, typescript: lines });
    });

    it("says that a stack is too deep for WebAssembly, and recovers", async () => {
      const result = await example.run("const f = (): number => f() + 1; f()", "def f = [1].each { f }; f");
      assert.match(result.typescript[0], /call stack/);
      assert.match(result.verdict, /too deep for WebAssembly/);
      const nested = await example.run("", "a = []; 5000.times { a = [a] }; p a.hash.class");
      assert.match(nested.verdict, /too deep for WebAssembly/);
      assert.deepEqual(await example.run("p(3)", "p 3"), agreed("3"));
    });

    it("lets nothing reach the next", async () => {
      const polluted = await example.run(
        'Reflect.set(self, "left", 1); RubyHash.prototype.keys = () => [1]; p(Reflect.get(self, "left"), new RubyHash().keys())',
        "$left = local = 1; class Hash; def keys = [1]; end; p $left, {}.keys",
      );
      assert.deepEqual(polluted, agreed("1", "[1]"));
      const clean = await example.run(
        'p(Reflect.get(self, "left"), new RubyHash().keys(), [])',
        "p $left, {}.keys, local_variables",
      );
      assert.deepEqual(clean, agreed("nil", "[]", "[]"));
    });

    it("loses its verdict when either pane or the lesson changes", async () => {
      for (const language of ["TypeScript", "Ruby"]) {
        assert.deepEqual(await example.run("p(1)", "p 1"), agreed("1"));
        await example.editor(language).press("0");
        assert.equal(await example.verdict(), STALE);
      }
      await site.regular.open(site.lessons[1]);
      assert.deepEqual(await example.result(), { verdict: undefined, ruby: [], typescript: [] });
    });

    it("gives no answer if its code was edited meanwhile", async () => {
      await example.type("TypeScript", "p(1)");
      await example.type("Ruby", "sleep 1; p 1");
      await page.keyboard.press("Control+Enter");
      await page.keyboard.press("0");
      // Long enough for the old run to end, had it gone on.
      await page.waitForTimeout(3000);
      assert.equal(await example.verdict(), STALE);
    });

    it("answers only the last of several quick presses", async () => {
      await example.type("Ruby", "p 3");
      for (const code of ["while (true);", "p(2)", "p(3)"]) {
        await example.type("TypeScript", code);
        await page.keyboard.press("Control+Enter");
        await page.keyboard.press("Control+Enter");
      }
      assert.deepEqual(await example.result(), agreed("3"));
    });

    it("shows an error with its line, after what was printed", async () => {
      const result = await example.run('p(1);\nnew RubyHash().fetch("a");\np(2);', 'p 1\n{}.fetch("a")\np 2');
      assert.deepEqual(result, agreed("1", 'KeyError: key not found: "a"'));
      assert.deepEqual(await example.texts(".error .source"), ["line 2", "line 2"]);
      assert.deepEqual(await example.texts(".error-line"), ['{}.fetch("a")', 'new RubyHash().fetch("a");']);
    });

    it("shows Ruby's syntax error plainly, with its caret, at full width", async () => {
      const result = await example.run("", 'floors = {}\nfloors[3 = "games"');
      assert.deepEqual(result.ruby, ["SyntaxError: syntax errors found"]);
      assert.deepEqual(await sources(1), ["line 2"]);
      const excerpt = example.region.locator(".excerpt");
      assert.match(await excerpt.textContent(), /^> 2 \| floors\[3 = "games"\n {4}\| {10}\^ unexpected '='/m);
      assert.equal((await excerpt.boundingBox()).width, (await example.region.boundingBox()).width);
    });

    it("does not take silence, or printed text that looks like an error, for agreement", async () => {
      assert.equal((await example.run("1", "1")).verdict, "Nothing to compare: print a value with p.");
      assert.equal((await example.run('console.log("RuntimeError: x")', 'raise "x"')).verdict, DIFFER);
    });

    it("shows warnings without comparing them", async () => {
      const result = await example.run("p(1)", 'warn "careful"; p 1; exit');
      assert.deepEqual(result, { verdict: AGREE, typescript: ["1"], ruby: ["1", "careful"] });
    });

    it("shows HTML in output, errors and warnings as text", async () => {
      const html = "<img src=x><b>&amp;</b>";
      const result = await example.run(
        `const s = "${html}"; console.log(s); console.warn(s); throw new TypeError(s);`,
        `s = "${html}"; puts s; warn s; raise TypeError, s`,
      );
      assert.deepEqual(result, agreed(html, `TypeError: ${html}`, html));
      assert.deepEqual(await example.texts("samp *"), []);
    });

    it("cannot reach another origin", async (test) => {
      let hits = 0;
      const other = createServer((_request, response) => response.end(String(++hits))).listen(0, "127.0.0.1");
      test.after(() => other.close());
      await once(other, "listening");
      const fetching = (target) =>
        `p(await fetch("${target}", { mode: "no-cors" }).then(() => true, () => false));`;
      const result = await example.run(
        fetching(site.url) + fetching(`http://127.0.0.1:${other.address().port}/`),
        "",
      );
      assert.deepEqual(result.typescript, ["true", "false"]);
      assert.equal(hits, 0);
    });
  });
}
