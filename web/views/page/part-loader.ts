// Runs the parts of the page, and stands in for `import()`. web/tools/build-site.ts makes the parts and says
// why they are classic scripts. A part's file only registers it; it runs when first required.

import { isRecentBrowser, TOO_OLD } from "./recent.js";

/** The build supplies this: for each part that loads later, the files that it needs. */
declare const FILES_FOR: Record<string, string[]>;

type Part = (
  module: { exports: unknown },
  require: (path: string) => unknown,
  loadPart: (path: string) => Promise<unknown>,
  partFiles: string[],
) => void;

const { happyParts } = self as unknown as { happyParts: Record<string, Part> };
const modules = new Map<string, { exports: unknown }>();
const requests = new Map<string, Promise<void>>();
const nameOf = (path: string): string => path.replace("./", "");
/** In the downloaded page the script is inline, and every part is there already. */
const scriptAddress = (document.currentScript as HTMLScriptElement).src;

function run(path: string): unknown {
  const name = nameOf(path);
  const known = modules.get(name);
  if (known) return known.exports;
  const module = { exports: {} };
  modules.set(name, module);
  happyParts[name]?.(module, run, loadPart, Object.keys(FILES_FOR));
  return module.exports;
}

/** It has the styles of the first screen again, so that the order of all rules is the same in the downloaded page. */
const ALL_STYLES = "app.css";

function elementFor(name: string): HTMLElement {
  const address = new URL(name, scriptAddress).href;
  return name === ALL_STYLES
    ? Object.assign(document.createElement("link"), { rel: "stylesheet", href: address })
    : Object.assign(document.createElement("script"), { src: address });
}

/** A request that fails is forgotten, so that asking again tries again. */
function fetchFile(name: string): Promise<void> {
  const request =
    requests.get(name) ??
    new Promise<void>((resolve, reject) => {
      const element = elementFor(name);
      const end = ({ type }: Event): void => {
        const hasStyles = name === ALL_STYLES && type === "load";
        if (!hasStyles) element.remove();
        if (hasStyles || happyParts[name]) {
          resolve();
          return;
        }
        requests.delete(name);
        reject(
          new Error(
            "This part of the page could not be loaded. Check the connection and try again, or reload the page.",
          ),
        );
      };
      element.addEventListener("load", end);
      element.addEventListener("error", end);
      document.body.append(element);
    });
  requests.set(name, request);
  return request;
}

async function loadPart(path: string): Promise<unknown> {
  const missing = (FILES_FOR[nameOf(path)] ?? []).filter((name) => !happyParts[name]);
  await Promise.all([...missing, ...(scriptAddress ? [ALL_STYLES] : [])].map(fetchFile));
  return run(path);
}

const isRecent = isRecentBrowser();
if (!isRecent) {
  document.getElementById("first-paint")?.remove();
  const notice = document.body.appendChild(document.createElement("p"));
  notice.className = "notice error";
  notice.setAttribute("role", "alert");
  notice.textContent = TOO_OLD;
}

// Each of the two scripts in the HTML ends by calling this on its entry.
Object.assign(self, { happyRun: (entry: string) => isRecent && run(entry) });
