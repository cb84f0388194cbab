// built/figures.js: live figures in anyone's page. docs/figures.md is the contract.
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
