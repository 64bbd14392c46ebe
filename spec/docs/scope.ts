import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./extract";

/** Examples meet the built package, as a user's code does. Each entry point is given without its extension. */
export const ENTRIES: Record<string, string> = Object.fromEntries(
  [
    ["ruby-hash", join(ROOT, "dist/cjs/index")],
    ["ruby-hash/yaml", join(ROOT, "dist/cjs/yaml")],
    ["ruby-hash/testing", join(ROOT, "dist/cjs/testing")],
  ].filter(([name, path]) => name === "ruby-hash" || existsSync(`${path}.js`)),
);

/** An example without imports has all exports of the package in scope. */
export function hasImports(code: string): boolean {
  return /^import\b/m.test(code);
}
