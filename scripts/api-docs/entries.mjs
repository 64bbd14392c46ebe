// Lays out the entry of one method, function or type.
import { anchor, code, codes } from "./markdown.mjs";

const importNote = (entry = "ruby-hash") => entry !== "ruby-hash" && `Import it from ${code(entry)}.`;
const sentences = (...parts) => parts.filter(Boolean).join(" ");

/** A line of links to the entries of these members, which are on `page`. */
export function linksTo(members, page = "") {
  return members.map(({ name, form }) => `[${code(name)}](${page}${anchor(form)})`).join(" · ");
}

export function memberEntry(member, level) {
  const { form, ruby = [], aliases = [], block, options } = member;
  const facts = sentences(
    ruby.length > 0 && `Ruby: ${codes(ruby)}.`,
    aliases.length > 0 && `Also: ${codes(aliases)}.`,
    block && `Block: ${code(`(${block})`)}.`,
    options && `Options: [${code(options)}](types.md${anchor(options)}).`,
    member.isProperty && !member.entry && "It is a property, so it takes no parentheses.",
    member.isProtected && "It is protected: only a subclass can use it.",
    importNote(member.entry),
  );
  return [
    `${"#".repeat(level)} ${code(form)}`,
    facts,
    member.description,
    `\`\`\`ts\n${member.example}\n\`\`\``,
  ];
}

export function errorEntry({ name, parent, description }) {
  return [`## ${code(name)}`, sentences(description, `It extends ${code(parent)}.`)];
}

export function typeEntry({ name, entry, description, fields }) {
  const items = fields.map((field) => {
    // A union that is written over several lines starts with a bar.
    const type = field.type ? ` (${code(field.type.replace(/^\| /, ""))})` : "";
    return `- **${code(field.form)}**${type}: ${field.description}`;
  });
  return [`## ${code(name)}`, sentences(description, importNote(entry)), items.join("\n")];
}
