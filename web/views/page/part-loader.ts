// Starts the page, and stands in for `import()`. web/tools/build-site.ts makes the parts and says
// why they are classic scripts. A part's file only registers it; it runs when first required.

/** The build supplies these: the first part, and for each later one the files that it needs. */
declare const ENTRY: string;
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

/** A request that fails is forgotten, so that asking again tries again. */
function fetchFile(name: string): Promise<void> {
  const request =
    requests.get(name) ??
    new Promise<void>((resolve, reject) => {
      const script = document.createElement("script");
      script.onload = script.onerror = () => {
        script.remove();
        if (happyParts[name]) return resolve();
        requests.delete(name);
        reject(
          new Error(
            "This part of the page could not be loaded. Check the connection and try again, or reload the page.",
          ),
        );
      };
      script.src = new URL(name, scriptAddress).href;
      document.head.append(script);
    });
  requests.set(name, request);
  return request;
}

async function loadPart(path: string): Promise<unknown> {
  const missing = (FILES_FOR[nameOf(path)] ?? []).filter((name) => !happyParts[name]);
  await Promise.all(missing.map(fetchFile));
  return run(path);
}

run(ENTRY);

export {};
