export { configs, plugin as default } from "./eslint/plugin.js";
