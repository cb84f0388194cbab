// Builds the offline page: one HTML file with the scripts, styles, licenses and a scene or lesson.

import { INLINED_LESSON, INLINED_SCENE, inlinedJson } from "../../formats/inlined.js";
import { createElement } from "../widgets/elements.js";
import { HOME, INLINED_LICENSES, LICENSES_ADDRESS, pristine } from "./carried.js";

/** The file names of the bundles that load on demand. page/part-loader.ts supplies this. */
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

/**
 * The scene or lesson for an offline page to open, and the id of the <script> that holds its JSON.
 */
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
    // The on-demand bundles go before the main scripts. They are then already in the document when
    // the app copies it, so that an offline page can be downloaded again.
    const addresses = [
      ...PART_FILES.map((name) => `built/${name}`),
      ...scripts.map((each) => each.getAttribute("src")),
    ];
    // "<!--" is escaped below, since in an inline script it could hide the closing tag.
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
