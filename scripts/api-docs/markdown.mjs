// Small pieces of Markdown.

export const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);
export const codes = (names) => names.map(code).join(", ");

/** The fragment that GitHub gives a heading. */
export function anchor(heading) {
  const words = heading.toLowerCase().replace(/[^\w -]/g, "");
  return `#${words.replaceAll(" ", "-")}`;
}

export function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [headings, headings.map(() => "-"), ...rows].map(line).join("\n");
}
