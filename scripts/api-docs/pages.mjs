// Lays out the index, a page for each class, and the pages of functions, errors and types.
import { errorEntry, linksTo, memberEntry, typeEntry } from "./entries.mjs";
import { code, table } from "./markdown.mjs";

const GENERATED =
  "<!-- Generated from the doc comments by `npm run docs:api`. Edit those, not this page. -->";

const HOW_TO_READ = `## How to read an entry

Each heading shows how to call the method, as in \`merge(...others, block?)\`.

${table(
  ["You see", "It means"],
  [
    ["`block?`", "You may leave this argument out."],
    ["`...others`", "Give as many arguments as you like here, as with Ruby's `*others`."],
    ["`block`", "Ruby's block, which is a function in the last place, such as `(key, value) => value > 1`."],
    ["`patternOrBlock`", "Give one or the other."],
    ["`options`", "Ruby's keyword arguments, which are a plain object, such as `{ deep: true }`."],
    ["`// => {a: 1}`", "What the line gives, as Ruby's `inspect` prints it."],
  ],
)}

The tests run every example.

"Ruby:" gives the method's names in Ruby or Rails, and "Also:" any others. You can call it by all of them. Put a name
that has punctuation in brackets: \`h["merge!"](other)\`. An entry with no Ruby spelling is this library's own, or
names its Ruby counterpart in its text. "Block:" lists the arguments that the block is given.

Nil is \`undefined\` or \`null\`. A block accepts an element by returning anything but nil or \`false\`, so \`0\` and
\`""\` accept it. As in Ruby, a method that iterates, such as \`each\`, \`map\` or \`select\`, returns an
[Enumerator](api/enumerator.md) if you leave out an optional block.

Your editor shows the exact types of each method, and [Types](types.md) explains them.`;

/** The classes that come first. A base that several share is listed under the first of them. */
const ORDER = ["RubyHash", "IndifferentHash", "Enumerable", "Sequence", "Enumerator", "Lazy", "RubySet"];

/** Headings for the layers of the large classes. */
const TOPICS = {
  RubyHash: "Making a hash",
  HashCore: "Entries and defaults",
  HashSettings: "Identity, freezing and copying",
  HashQueries: "Iterating, comparing and converting",
  HashTransforms: "Filtering, transforming and merging",
  RailsHash: "Rails extensions",
  DeepHash: "Deep operations",
  Mapping: "Mapping, filtering and slicing",
  Searching: "Searching",
  Aggregating: "Aggregating",
  Indexing: "Rails additions",
};

const byName = (a, b) => a.name.localeCompare(b.name, "en");
const fileOf = (title) => `${title.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase()}.md`;
const linkTo = (title, folder = "") => `[${title}](${folder}${fileOf(title)})`;
const firstSentence = (text) => text.split(/(?<=\.) /)[0];
const joined = (parts) => parts.filter(Boolean).join("\n\n");

/** `listedUnder` says, for each layer so far, which class has it on its page. */
function classPage({ name, description, parent, isTypeOnly, layers: [own, ...bases] }, listedUnder) {
  const overridden = new Set(own.members.map((member) => member.name));
  const fresh = [own];
  const shared = new Map();
  for (const layer of bases.toReversed()) {
    const owner = listedUnder.get(layer.name);
    const members = layer.members.filter((member) => !overridden.has(member.name));
    if (owner) shared.set(owner, [...(shared.get(owner) ?? []), ...members]);
    else fresh.push({ ...layer, members });
  }
  for (const layer of fresh) listedUnder.set(layer.name, name);

  const notes = [
    isTypeOnly &&
      `${code(name)} is exported only as a type, so you cannot call ${code("new")} on it or extend it.`,
    parent && `It also has the methods of ${linkTo(parent)}.`,
    ...[...shared].map(
      ([owner, members]) => `It shares these with ${linkTo(owner)}: ${linksTo(members, fileOf(owner))}.`,
    ),
  ];
  return {
    title: name,
    heading: `Class ${name}`,
    description,
    parts: [...notes, ...(own.name in TOPICS ? byTopic(fresh) : inOneList(fresh))],
  };
}

function byTopic(layers) {
  const topic = (layer) => TOPICS[layer.name] ?? layer.name;
  return [
    layers.map((layer) => `- **${topic(layer)}:** ${linksTo(layer.members)}`).join("\n"),
    ...layers.flatMap((layer) => [
      `## ${topic(layer)}`,
      ...layer.members.flatMap((member) => memberEntry(member, 3)),
    ]),
  ];
}

function inOneList(layers) {
  const members = layers.flatMap((layer) => layer.members);
  return [`**On this page:** ${linksTo(members)}`, ...members.flatMap((member) => memberEntry(member, 2))];
}

function otherPages({ functions, errors, types }) {
  return [
    {
      title: "Functions",
      description: "Ruby's methods for any value, and the readers, writers and test helpers.",
      parts: [
        'Import them by name, as in `import { sym } from "ruby-hash"`.',
        ...inOneList([{ members: functions.toSorted(byName) }]),
      ],
    },
    {
      title: "Errors",
      description:
        "The error classes. Where Ruby raises a `TypeError` or a `RangeError`, the library throws JavaScript's own.",
      parts: errors.toSorted(byName).flatMap(errorEntry),
    },
    {
      title: "Types",
      description: "The options that methods take, and the other types that you can import.",
      parts: types.toSorted(byName).flatMap(typeEntry),
    },
  ];
}

/** Pairs of a path below docs/ and its Markdown. */
export function renderPages(api) {
  const rank = ({ name }) => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);
  const listedUnder = new Map();
  const pages = [
    ...api.classes.toSorted((a, b) => rank(a) - rank(b)).map((found) => classPage(found, listedUnder)),
    ...otherPages(api),
  ];
  const contents = table(
    ["Page", "What is in it"],
    pages.map(({ title, description }) => [linkTo(title, "api/"), firstSentence(description)]),
  );
  const back = "The [index](../api.md) lists the other pages, and says how to read an entry.";
  return [
    ["api.md", joined(["# API reference", GENERATED, contents, HOW_TO_READ])],
    ...pages.map(({ title, heading = title, description, parts }) => [
      `api/${fileOf(title)}`,
      joined([`# ${heading}`, GENERATED, description, back, ...parts]),
    ]),
  ];
}
