// Lets a lesson step show only some named parts of a view. Outside lessons, all parts are shown.
import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { PartName } from "../../lesson/parts.js";
import { Disclosure, type Parent } from "../widgets/controls.js";

/** Which parts of the view a lesson step or figure shows. Undefined means all of them. */
export const ShownParts = createContext<
  { parts: readonly PartName[]; columns?: number; row?: { step: number; row: number } } | undefined
>(undefined);

export const usePart = (name: PartName): boolean =>
  useContext(ShownParts)?.parts.includes(name) ?? true;

export function Part({ name, children }: { name: PartName } & Parent) {
  return usePart(name) ? children : null;
}

type Explainer = readonly [summary: string, ...content: ComponentChildren[]];

/** Renders background text as collapsed sections, each under its summary line. */
export const explainers = (...all: Explainer[]): VNode[] =>
  all.map(([summary, ...content]) => <Disclosure summary={summary}>{content}</Disclosure>);
