export { configs, meta, rules, plugin as default } from "./eslint/plugin.js";
