export function printTable(header, rows) {
  for (const cells of [header, header.map((_, i) => (i === 0 ? "---" : "--:")), ...rows]) {
    console.log(`| ${cells.join(" | ")} |`);
  }
  console.log();
}

/** A ratio. If it misses its target it is in bold, with the target in brackets. */
export function verdict(ratio, target) {
  const shown = ratio.toFixed(2);
  return Number(shown) > target ? `**${shown}** (${target})` : shown;
}
