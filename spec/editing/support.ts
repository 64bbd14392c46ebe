import { editJson } from "../../src/editing/json/editor";
import { readJson } from "../../src/editing/json/read";
import { joinsLists, knocksOut, mergeSourceData } from "../../src/editing/data/merge-data";
import { asSourceData } from "../../src/editing/data/source-data";
import { editYaml } from "../../src/editing/yaml/edit-yaml";
import { followAliases } from "../../src/editing/yaml/follow-aliases";
import { needsTemplateRun } from "../../src/editing/yaml/plain-yaml";
import { YamlFile } from "../../src/editing/yaml/yaml-file";
import { RubyHash } from "../../src/index";

export const jsonData = (text) => asSourceData(readJson(text));
export const read = (text, settings = {}) => new YamlFile(text, settings);

/** An override is YAML as a string, and otherwise goes through JSON. */
function overrideOf(override) {
  if (override instanceof RubyHash) return override;
  return typeof override === "string" ? read(override).hash : jsonData(JSON.stringify(override));
}

export function editedYaml(base, override, { follows = false, ...options } = {}) {
  const file = read(base);
  const merged = mergeSourceData(file.hash, overrideOf(override), options);
  return editYaml(file, follows ? followAliases(file, merged) : merged, {
    knocksOut: knocksOut(options),
    joinsLists: joinsLists(options),
    bringsTemplate: typeof override === "string" && needsTemplateRun(override),
  });
}

export const mergeYaml = (base, override, options) => editedYaml(base, override, options).file.text;

export function mergeJson(base, override, options = {}) {
  const data = jsonData(base);
  const merged = mergeSourceData(data, overrideOf(override), options);
  return editJson(base, data, merged, { knocksOut: knocksOut(options) });
}
