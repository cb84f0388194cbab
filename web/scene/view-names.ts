/**
 * The views' names. They appear in links and embedded figures, so they must never change.
 * web/app/view-catalog.ts describes each view.
 */
export const VIEW_NAMES = [
  "why",
  "what-if",
  "puzzle",
  "summary",
  "clique-width",
  "interval",
  "reduction",
  "build",
  "treewidth",
  "structure",
  "compare",
  "gallery",
  "generate",
  "text",
] as const;
