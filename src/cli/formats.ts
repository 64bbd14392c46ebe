import { basename } from "node:path";

export const FORMATS = ["json", "yaml", "ruby"] as const;
export type Format = (typeof FORMATS)[number];

const FORMATS_BY_EXTENSION = new Map<string, Format>([
  ["json", "json"],
  ["jsonc", "json"],
  ["yml", "yaml"],
  ["yaml", "yaml"],
  ["rb", "ruby"],
]);

/** By the last extension that names one, so that `database.yml.example` is YAML. */
export function formatOfName(path: string): Format | undefined {
  const extensions = basename(path).toLowerCase().split(".").slice(1);
  return extensions.map((extension) => FORMATS_BY_EXTENSION.get(extension)).findLast(Boolean);
}
