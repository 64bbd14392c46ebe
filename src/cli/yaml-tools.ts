// What `merge` needs only if one of its files is YAML. It brings the `yaml` package along, so it is read on demand.
export { editYaml } from "../editing/yaml/edit-yaml.js";
export { followAliases } from "../editing/yaml/follow-aliases.js";
export { needsTemplateRun } from "../editing/yaml/plain-yaml.js";
export { preambleOf, withPreamble } from "../editing/yaml/preamble.js";
export { checkMemory } from "./memory.js";
export { noteEdit, noteSharedCode } from "./yaml-notes.js";
