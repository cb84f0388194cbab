// The module loader for the page's bundles ("parts"), which replaces `import()`. A part's script
// only registers it, and the part runs when it is first required. web/tools/build-site.ts builds
// the parts, and explains why they are classic scripts.

import { isRecentBrowser, TOO_OLD } from "./recent.js";

/** For each part that loads on demand, the files that it needs. The build inserts this. */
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
/** This script's URL. It is empty in the offline page, where every part is already inline. */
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

/**
 * The full style sheet. It repeats the first screen's rules, so that rules apply in the same order
 * as in the offline page.
 */
const ALL_STYLES = "app.css";

function elementFor(name: string): HTMLElement {
  const address = new URL(name, scriptAddress).href;
  return name === ALL_STYLES
    ? Object.assign(document.createElement("link"), { rel: "stylesheet", href: address })
    : Object.assign(document.createElement("script"), { src: address });
}

/**
 * Loads a script or style sheet once. A failed request is not cached, so the next call retries it.
 */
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

// Each of the two scripts in the HTML ends by calling `happyRun` with its entry module.
Object.assign(self, { happyRun: (entry: string) => isRecent && run(entry) });
