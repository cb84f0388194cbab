// A view is made of parts. Opened alone it shows them all, and in a lesson only those that a step needs.
import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { PartName } from "../../lesson/parts.js";
import { Disclosure, type Parent } from "../widgets/controls.js";

/** Undefined where the view stands alone. */
export const ShownParts = createContext<
  { parts: readonly PartName[]; columns?: number; row?: { step: number; row: number } } | undefined
>(undefined);

export const usePart = (name: PartName): boolean =>
  useContext(ShownParts)?.parts.includes(name) ?? true;

export function Part({ name, children }: { name: PartName } & Parent) {
  return usePart(name) ? children : null;
}

type Explainer = readonly [summary: string, ...content: ComponentChildren[]];

/** Background prose, each piece folded under its summary. */
export const explainers = (...all: Explainer[]): VNode[] =>
  all.map(([summary, ...content]) => <Disclosure summary={summary}>{content}</Disclosure>);
