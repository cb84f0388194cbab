import { EMPTY_SCENE } from "../../scene/scene.js";
import type { Reader } from "./reader.js";

const LEADING_COMMENTS = /^(?:[ \t]*(?:#.*)?\n)*/;

/**
 * Reads a clique-width expression, which the solver parses. Leading comments become blank lines, so
 * that line numbers stay right.
 */
export const expression: Reader = {
  name: "expression",
  label: "k-expression",
  isMarked: (text) =>
    /^[\s(]*(\d+\(|(union|join|rename)\s*\(|⊕|[ρη][_{(\d])/.test(
      text.slice(0, 100_000).replace(LEADING_COMMENTS, ""),
    ),
  read(text) {
    const blanked = text.replace(LEADING_COMMENTS, (comments) => comments.replace(/[^\n]/g, ""));
    const graph = { form: "expression", expression: blanked.trimEnd() } as const;
    return { scene: { ...EMPTY_SCENE, graph }, attributes: new Map() };
  },
};
