import { EMPTY_SCENE } from "../../scene/scene.js";
import type { Reader } from "./reader.js";

const LEADING_COMMENTS = /^(?:[ \t]*(?:#.*)?\n)*/;

/** What may stand before the first operator or vertex: parentheses, and LaTeX's ways to open them. */
const OPENING = /^(?:[\s($]|\\(?:[[(,;! ]|left|[bB]igl?))*/;
const FIRST_TERM =
  /^(\d+(\(|\s*\\(left|[bB]ig))|(union|join|rename)\s*\(|⊕|\\oplus|[ρη][_{(\d]|([ρη]|\\eta|\\rho)\s*[_{]|\\(eta|rho)\s*[(\d])/;

/**
 * Reads a clique-width expression, which the solver parses. Leading comments become blank lines, so
 * that line numbers stay right.
 */
export const expression: Reader = {
  name: "expression",
  label: "k-expression",
  isMarked: (text) =>
    FIRST_TERM.test(text.slice(0, 100_000).replace(LEADING_COMMENTS, "").replace(OPENING, "")),
  read(text) {
    const blanked = text.replace(LEADING_COMMENTS, (comments) => comments.replace(/[^\n]/g, ""));
    const graph = { form: "expression", expression: blanked.trimEnd() } as const;
    return { scene: { ...EMPTY_SCENE, graph }, attributes: new Map() };
  },
};
