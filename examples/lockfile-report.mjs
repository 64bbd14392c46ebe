// Reports on a JSON file, by default this repository's lock file: npm start -- [file.json]
import { readFileSync } from "node:fs";
import { parseJson, RubyHash } from "ruby-hash";

const path = process.argv[2] ?? "package-lock.json";
const document = load(path);
const records = RubyHash.tryConvert(document.fetch("packages", document)) ?? document;

// Count with a default value. An array is a key by its content.
const counts = RubyHash.withDefault(0);
records.eachValue((record) => {
  const fields = RubyHash.tryConvert(record) ?? new RubyHash();
  const key = [fields.fetch("license", "unknown"), fields.get("dev") === true ? "dev" : "runtime"];
  counts.set(key, counts.get(key) + 1);
});
console.log("Most common:", RubyHash.from(counts.maxBy(4, (_key, count) => count)));

// Merge with a block, which settles the keys that both sides have.
const licenses = (use) => counts.select(([, kind]) => kind === use).transformKeys(([license]) => license);
console.log(
  "By license:",
  licenses("runtime").merge(licenses("dev"), (_license, runtime, dev) => runtime + dev),
);

// Deep-merge an override: nested hashes combine instead of replacing each other.
const project = RubyHash.tryConvert(records.get("")) ?? document;
const override = { engines: { npm: ">=10" }, dependencies: { "left-pad": "^1.3.0" } };
console.log("Overridden:", project.slice("name", "engines", "dependencies").deepMerge(override));

function load(file) {
  try {
    const hash = RubyHash.tryConvert(parseJson(readFileSync(file, "utf8")));
    if (hash) return hash;
    throw new Error("the top level is not a JSON object");
  } catch (error) {
    console.error(`${file}: ${error.message}`);
    process.exit(2);
  }
}
