import assert from "node:assert/strict";
import { before, describe, it } from "node:test";
import { agreed } from "./visitor.mjs";

const HASH = 'import { p, RubyHash } from "ruby-hash";\nconst h = new RubyHash<string, number>();\n';

export function describeTypes(site) {
  describe("the TypeScript pane", () => {
    let example, page;

    before(async () => {
      ({ example, page } = site.regular);
      await site.regular.open(site.lessons[0]);
    });

    it("runs code that has a type error, but names the error and is not green", async () => {
      await example.type("Ruby", "p 2");
      for (const [code, cause] of [
        ['h["b"] = 2; p(h["b"]);', /Did you mean to call 'h\.set'/],
        ['const n: number = "x"; p(2);', /'string' is not assignable to type 'number'/],
        ['h.set("b", 1); p(h.get("b") + 1);', /possibly 'undefined'/],
        ['class A extends Data.define("a") {} p(2);', /needs the types of its members/],
      ]) {
        const { verdict, typescript } = await example.run(HASH + code);
        assert.match(verdict, /^TypeScript finds an error on line 3: /);
        assert.match(verdict, cause);
        assert.deepEqual(typescript, ["2"]);
        assert.equal(await example.isGreen(), false);
      }
    });

    it("gives the line and the cause of code that cannot run", async () => {
      await example.type("Ruby", "");
      for (const [code, cause] of [
        ["h.each(() => { break; });", /A block is a function/],
        ["const h = 1;", /Cannot redeclare block-scoped variable 'h'/],
        ['h.get("a") ||= 4;', /left-hand side.*getOrStore/],
        ['import { nope } from "ruby-hash"; nope();', /no exported member 'nope'/],
        ['import { get } from "lodash"; get();', /Cannot find module 'lodash'/],
        ["const = 1;", /expected/],
      ]) {
        await example.run(HASH + code);
        const said = await example.texts("[role=status] p");
        assert.match(said.find((text) => text.includes("line 3")) ?? said.join(), cause);
        assert.ok(
          said.some((text) => text.includes("line 3")),
          code,
        );
      }
    });

    it("names an error once, though a line has it twice", async () => {
      await example.run("p(nope, nope)", "");
      assert.deepEqual(await example.texts("[role=status] p"), [
        "TypeScript finds an error on line 1: Cannot find name 'nope'.",
      ]);
    });

    it("knows the library's names without an import, as released links expect", async () => {
      const code = "const h: RubyHash<string, number> = RubyHash.from({ a: 1 }); p(await h.fetch('a'));";
      assert.deepEqual(await example.run(code, "p 1"), agreed("1"));
    });

    it("underlines an error as it is typed, and no longer once it is mended", async () => {
      await example.type("TypeScript", 'const wrong: number = "x";');
      const underline = example.region.locator(".cm-lintRange-error");
      await underline.getByText("wrong").waitFor();
      await page.keyboard.press("Home");
      await page.keyboard.insertText("// @ts-expect-error\n");
      await underline.waitFor({ state: "detached" });
    });

    it("completes a method, and shows its doc comment there and on hover", async () => {
      await example.type("TypeScript", `${HASH}h`);
      await page.keyboard.type(".fetc");
      await page.locator(".cm-completionInfo").getByText("The value under a key.").waitFor();
      await page.getByRole("option", { name: "fetchValues" }).click();
      assert.equal(await example.code("TypeScript"), `${HASH}h.fetchValues`);

      await example.type("TypeScript", `${HASH}h.has("a");`);
      await example.editor("TypeScript").getByText("has", { exact: true }).hover();
      assert.match(
        await page.locator(".cm-tooltip-hover").innerText(),
        /^Whether the key is there\.[^]*=> true/,
      );
    });
  });
}
