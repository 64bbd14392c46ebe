// Lays out the page.

const INTRODUCTION = `# API reference

<!-- Generated from the doc comments by \`npm run docs:api\`. Edit those, not this page. -->

Each method is listed under its camelCase name. The names in parentheses are its Ruby spellings and aliases, which
work as well: \`h["merge!"](other)\`. A name such as \`fetch\` is the same in Ruby. Your editor shows an example for
each method.

In signatures, \`K\` is a key, \`V\` a value and \`D\` what a missing key gives. \`E\` is an element, and \`A\` lists what
a block is given for it: \`(key, value)\` on a hash, otherwise the element.`;

/** The classes that come first. A base that several share is listed under the first of them. */
const ORDER = ["RubyHash", "IndifferentHash", "Enumerable", "Sequence", "Enumerator", "Lazy", "RubySet"];

/** Headings for the layers of the large classes. */
const TOPICS = {
  RubyHash: "Making a hash",
  HashCore: "Entries and settings",
  HashQueries: "Iterating, comparing and converting",
  HashTransforms: "Filtering, transforming and merging",
  RailsHash: "Rails extensions",
  DeepHash: "Deep operations",
  Enumerable: "Mapping, filtering and slicing",
  Searching: "Searching",
  Aggregating: "Aggregating",
  Indexing: "Rails additions",
};

const code = (text) => `\`${text}\``;
const codes = (names) => names.map(code).join(", ");
const link = (heading) =>
  `[${heading}](#${heading
    .toLowerCase()
    .replace(/[^\w ]/g, "")
    .replaceAll(" ", "-")})`;
const byName = (a, b) => a.name.localeCompare(b.name, "en");

function item({ name, spellings = [], description, entry = "ruby-hash" }, details = []) {
  const others = spellings.length > 0 ? ` (${codes(spellings)})` : "";
  const origin = entry === "ruby-hash" ? "" : `, from ${code(entry)}`;
  return [`- **${code(name)}**${others}${origin}: ${description}`, ...details].join("\n  - ");
}

function methodList(methods) {
  return methods.map((method) => item(method, method.signatures.map(code))).join("\n");
}

/** `listedUnder` says for each layer so far which class has it on the page. */
function classSection({ name, title, description, parent, layers: [own, ...bases] }, listedUnder) {
  const parts = [`## ${name}`, title === name ? description : `${code(title)}. ${description}`];
  if (parent) parts.push(`It also has the methods of ${link(parent)}.`);
  const fresh = [own];
  const shared = new Map();
  for (const layer of bases.toReversed()) {
    const owner = listedUnder.get(layer.name);
    if (owner) shared.set(owner, [...(shared.get(owner) ?? []), ...layer.methods]);
    else fresh.push(layer);
  }
  const overridden = new Set(own.methods.map((method) => method.name));
  for (const [owner, methods] of shared) {
    const names = methods.map((method) => method.name).filter((method) => !overridden.has(method));
    parts.push(`It shares these with ${link(owner)}: ${codes(names)}.`);
  }
  for (const layer of fresh) listedUnder.set(layer.name, name);
  if (!(name in TOPICS)) return [...parts, methodList(fresh.flatMap((layer) => layer.methods))];
  return [
    ...parts,
    ...fresh.flatMap((layer) => [`### ${TOPICS[layer.name] ?? layer.name}`, methodList(layer.methods)]),
  ];
}

function typeItem(type) {
  const field = ({ signature, description }) => code(signature) + (description && `: ${description}`);
  return item(type, type.fields.map(field));
}

export function renderPage({ classes, functions, errors, types, helpers }) {
  const rank = ({ name }) => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);
  const ordered = classes.toSorted((a, b) => rank(a) - rank(b));
  const listedUnder = new Map();
  return [
    INTRODUCTION,
    [...ordered.map(({ name }) => name), "Functions", "Errors", "Types"].map(link).join(" · "),
    ...ordered.flatMap((found) => classSection(found, listedUnder)),
    "## Functions",
    methodList(functions.toSorted(byName)),
    "## Errors",
    errors
      .map((error) => item({ ...error, description: `${error.description} Extends ${code(error.parent)}.` }))
      .join("\n"),
    "## Types",
    types.toSorted(byName).map(typeItem).join("\n"),
    "The other type names in signatures are not exported. They check an argument or work out a result, as these do:",
    helpers
      .toSorted(byName)
      .map((helper) => item(helper))
      .join("\n"),
  ].join("\n\n");
}
