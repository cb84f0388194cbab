// Typesets TeX formulas, and fits wide formulas and tables into the available width.
import { createContext } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import type { Formula as Tex } from "../../lesson/text/expansion.js";
import { NO_MACROS } from "../../lesson/text/macros.js";
import { piecesOfTitle } from "../../lesson/text/tree.js";
import { breakable, typeset } from "../../lesson/text/typeset.js";
import type { Parent } from "../widgets/controls.js";
import { createElement } from "../widgets/elements.js";
import { useSteady } from "../widgets/hooks.js";
import { LanguageContext } from "./language.js";

export const MacrosContext = createContext(NO_MACROS);

/**
 * A displayed formula up to this many times too wide is shrunk. A wider one is broken into lines.
 */
const MOST_SHRINKING = 1.2;

/** The min-content width of an element at full font size, in pixels. */
function leastWidth(element: HTMLElement): number {
  Object.assign(element.style, { width: "min-content", fontSize: "1em" });
  const width = element.scrollWidth;
  Object.assign(element.style, { width: "", fontSize: "" });
  return width;
}

/**
 * Shrinks its content's font to fit its width. CSS does the scaling, so that it
 * also works in print.
 */
export function Fit({ children }: Parent) {
  const outer = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const [box, content] = [outer.current, outer.current?.firstElementChild as HTMLElement];
    if (!box) return;
    const ems = leastWidth(content) / Number.parseFloat(getComputedStyle(box).fontSize);
    content.style.setProperty("--ems", String(1.03 * ems || 1));
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  });
  return (
    <span ref={outer} class="fit">
      <span>{children}</span>
    </span>
  );
}

function Typeset(given: Tex) {
  const { tex, isDisplayed, expanded, refusal } = given;
  const formula = useSteady(given, [tex, isDisplayed, expanded, refusal]);
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = holder.current as HTMLElement;
    try {
      typeset(formula, element);
      // CSS counters do not cross a `Fit` box, so set the equation counter here to
      // continue the numbering.
      const earlier = [
        ...(element.closest(".prose")?.querySelectorAll(".tml-eqn") ?? []),
      ].findIndex((number) => element.contains(number));
      if (earlier >= 0) element.style.counterReset = `tmlEqnNo ${earlier}`;
      const room =
        element.closest("p, h1, h2, h3, .prose")?.clientWidth || Number.POSITIVE_INFINITY;
      const isWide = isDisplayed
        ? leastWidth(element) > MOST_SHRINKING * room
        : (element.querySelector("math")?.scrollWidth ?? 0) > room;
      const broken = isWide && breakable(formula);
      if (!broken) return;
      typeset(broken, element);
      element.firstElementChild?.setAttribute("displaystyle", String(isDisplayed));
    } catch (error) {
      const { message: title } = error as Error;
      element.replaceChildren(
        createElement("code", { className: "problem", title, textContent: tex }),
      );
    }
  }, [formula, tex, isDisplayed]);
  return <span ref={holder} translate={false} class={isDisplayed ? "math display" : "math"} />;
}

export const Formula = (formula: Tex) =>
  formula.isDisplayed ? (
    <Fit>
      <Typeset {...formula} />
    </Fit>
  ) : (
    <Typeset {...formula} />
  );

export function Title({ text }: { text: string }) {
  const language = useContext(LanguageContext);
  const pieces = piecesOfTitle(text, useContext(MacrosContext)).map((piece) =>
    typeof piece === "string" ? piece : <Formula {...piece} />,
  );
  return language ? <span lang={language}>{pieces}</span> : pieces;
}
