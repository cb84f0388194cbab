// The entry point of built/figures.js, which puts live figures in any page. See docs/figures.md.
import { joinAdjacentTexts } from "../page/translation.js";
import { FigureElement } from "./element.js";
import { adoptFences, TAG } from "./fences.js";
import { FigurePage } from "./figure-page.js";

function start(): void {
  const page = new FigurePage();
  joinAdjacentTexts();
  customElements.define(
    TAG,
    class extends FigureElement {
      constructor() {
        super(page);
      }
    },
  );
  adoptFences();
}

start();
