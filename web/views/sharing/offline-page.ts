// The page as one file, with its script, styles, notices and a scene inside.

import { INLINED_LESSON, INLINED_SCENE, inlinedJson } from "../../formats/inlined.js";
import { createElement } from "../widgets/elements.js";
import { HOME, INLINED_LICENSES, LICENSES_ADDRESS, pristine } from "./carried.js";

/** The files of the parts that load later. The part loader supplies it. */
declare const PART_FILES: string[];

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; style-src 'unsafe-inline'; worker-src blob:; img-src data: blob:";

function jsonScript(id: string, json: unknown): HTMLElement {
  return createElement("script", { id, type: "application/json", textContent: inlinedJson(json) });
}

async function fetchText(address: string | null): Promise<string> {
  const response = await fetch(address ?? "").catch(() => undefined);
  if (!response?.ok)
    throw new Error(
      "The page could not read its own files. Open it from a web address and try again.",
    );
  return response.text();
}

/** What a downloaded page opens: a saved scene or lesson, in the element of this id. */
export interface Inlined {
  id: string;
  json: unknown;
  isScorm?: boolean;
}

export async function offlinePage({ id, json, isScorm }: Inlined): Promise<string> {
  const page = pristine.cloneNode(true) as HTMLElement;
  page.dataset.home = HOME;
  page.querySelector("meta[http-equiv]")?.setAttribute("content", POLICY);
  for (const old of page.querySelectorAll(`#${INLINED_SCENE}, #${INLINED_LESSON}`)) old.remove();
  for (const link of page.querySelectorAll("link[rel=stylesheet]"))
    link.replaceWith(createElement("style", { textContent: await fetchText("built/app.css") }));
  page.querySelector("#first-paint")?.remove();
  const scripts = [...page.querySelectorAll("script[src]")];
  if (scripts.length > 0) {
    // The parts come first, so that they are in the markup when the page is downloaded again.
    const addresses = [
      ...PART_FILES.map((name) => `built/${name}`),
      ...scripts.map((each) => each.getAttribute("src")),
    ];
    // In an inline script, the start of a comment could hide the end tag.
    const texts = await Promise.all(addresses.map(fetchText));
    for (const script of scripts) script.remove();
    page
      .querySelector("body")
      ?.append(
        jsonScript(INLINED_LICENSES, await fetchText(LICENSES_ADDRESS)),
        ...texts.map((text) =>
          createElement("script", { textContent: text.replaceAll("<!--", "\\x3c!--") }),
        ),
      );
  }
  const content = jsonScript(id, json);
  content.toggleAttribute("data-scorm", !!isScorm);
  page.querySelector("head")?.append(content);
  return `<!doctype html>\n${page.outerHTML}\n`;
}
