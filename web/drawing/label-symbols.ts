/**
 * Expression labels are shown as shapes, since digits name vertices and letters name colors. U+FE0E
 * stops a symbol from being drawn as an emoji.
 */
const SYMBOLS = ["▲", "◆", "♣\ufe0e", "♥\ufe0e", "♠\ufe0e", "▼"];

/** The symbol for the label with this index. After six, the symbols repeat with a suffix. */
export function labelSymbol(index: number): string {
  const round = Math.floor(index / SYMBOLS.length);
  return `${SYMBOLS[index % SYMBOLS.length]}${round > 2 ? round : "'".repeat(round)}`;
}
