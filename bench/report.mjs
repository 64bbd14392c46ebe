export function printTable(header, rows) {
  for (const cells of [header, header.map((_, i) => (i === 0 ? "---" : "--:")), ...rows]) {
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}

/** A ratio, with its target in brackets; in bold if it misses. */
export function verdict(ratio, target) {
  const shown = ratio < 0.005 ? "<0.01" : ratio.toFixed(2);
  if (target === undefined) return shown;
  return Number(ratio.toFixed(2)) > target ? `**${shown}** (${target})` : `${shown} (${target})`;
}
