// Builds the settings from three layers: the defaults, an environment, and variables such as APP__LOG__LEVEL.
import { readFileSync } from "node:fs";
import { destructure, equals, inspect, isA, KeyError, pattern, puts, RubyHash, sym, toS } from "ruby-hash";
import { parseYaml } from "ruby-hash/yaml";

const source = readFileSync(`${__dirname}/layered-config.yml`, "utf8");
const LAYERS = destructure(parseYaml(source, { symbolizeNames: true }), pattern.hashOf(Symbol, RubyHash));

function overrides(variables: Record<string, string>) {
  return RubyHash.from(variables).eachWithObject(new RubyHash(), ([name, text], layer) => {
    if (!name.startsWith("APP__")) return;
    const [section, ...path] = name.toLowerCase().split("__").slice(1).map(sym);
    layer.bury(section, ...path, parseYaml(text));
  });
}

function settingsFor(environment: symbol, variables: Record<string, string> = {}) {
  const layers = [LAYERS.fetch(sym("default")), LAYERS.fetch(environment), overrides(variables)];
  return layers.reduce((merged, layer) => merged.deepMerge(layer));
}

const variables = { APP__DATABASE__PORT: "6432", APP__LOG__LEVEL: ":warn", LANG: "C" };
const settings = settingsFor(sym("production"), variables);

const { database, log, features } = destructure(settings, {
  database: { host: String, port: Number, pool: Number },
  log: { level: Symbol, colour: Boolean },
  features: pattern.listOf(String),
});
puts(`Connecting to ${database.host}:${database.port} with ${database.pool - 1} spare connections`);
puts(`Logging at ${toS(log.level)}, ${log.colour ? "in" : "without"} colour`);
puts(`Features: ${features.map((name) => name.toUpperCase()).join(", ")}`);

puts("Changed from staging:");
const staging = settingsFor(sym("staging")).flattenKeys();
settings.flattenKeys().each((path, value) => {
  const before = staging.get(path);
  if (!equals(before, value)) puts(`  ${path}: ${inspect(before)} -> ${inspect(value)}`);
});

try {
  settingsFor(sym("preview"));
} catch (error) {
  if (!isA(error, KeyError)) throw error;
  puts(`No settings for ${toS(error.key)}. Choose from ${toS(LAYERS.except(sym("default")).keys())}.`);
}
