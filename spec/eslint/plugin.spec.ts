import { ESLint } from "eslint";
import { parser } from "typescript-eslint";
import plugin from "../../src/eslint";

describe.each([
  ["ESLint's own parser", {}],
  ["typescript-eslint's parser and no project", { parser }],
])("with %s", (_name, languageOptions) => {
  async function messagesFor(...files) {
    const overrideConfig = [plugin.configs.recommended, { languageOptions }];
    const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
    const results = [];
    for (const filePath of files) results.push(...(await eslint.lintText("Object.keys(h);", { filePath })));
    return results.map(({ messages }) => messages.map(({ message }) => message));
  }

  const told = [expect.stringMatching(/need type information.*projectService/)];

  it("says once that types are missing, for all rules and files", async () => {
    expect(await messagesFor("a.js", "b.js", "c.js")).toEqual([told, [], []]);
  });

  it("goes on saying so in that file, as an editor needs", async () => {
    expect(await messagesFor("b.js", "b.js")).toEqual([told, told]);
  });
});

it("keeps recommended as it was released", () => {
  expect(plugin.configs.recommended.rules).toEqual({
    "ruby-hash/no-destructured-pair": "error",
    "ruby-hash/no-object-operations": "error",
    "ruby-hash/no-js-truthiness": "error",
  });
});

it("has every rule in strict, with the option where a rule has it", () => {
  const expected = Object.entries(plugin.rules).map(([name, { meta }]) => [
    `ruby-hash/${name}`,
    meta.schema.length > 0 ? ["error", { strict: true }] : "error",
  ]);
  expect(plugin.configs.strict.rules).toEqual(Object.fromEntries(expected));
});
