export { parseYaml, type ParseYamlOptions } from "./formats/yaml/parse.js";
export { toYaml } from "./formats/yaml/generate.js";
