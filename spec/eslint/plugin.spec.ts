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
