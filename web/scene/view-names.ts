/** In links and figures, so none ever changes. web/app/view-catalog.ts describes each view. */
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
