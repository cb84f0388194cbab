// What a figure takes from the page around it: whether that is dark, and the size of its type.

const TYPE_PX = { least: 14, most: 24 };

/** Any CSS color, as a canvas has resolved it. */
function isLight(color: string): boolean {
  const pen = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!pen) return false;
  pen.fillStyle = color;
  pen.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = pen.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}

/** A page is dark where its text is light, however it has come to be so. */
export function takeAfter(host: Element, root: HTMLElement): void {
  const { color, fontSize } = getComputedStyle(host);
  if (root.dataset.around === color + fontSize) return;
  root.dataset.around = color + fontSize;
  root.dataset.theme = isLight(color) ? "dark" : "light";
  const size = 0.94 * Number.parseFloat(fontSize);
  root.style.setProperty(
    "--rem",
    `${Math.min(Math.max(size || 0, TYPE_PX.least), TYPE_PX.most)}px`,
  );
}

/** Calls back when the page may have changed its theme, and again once it has faded to it. */
export function watchTheme(onChange: () => void): void {
  const FADE_MS = 600;
  let timer = 0;
  function changed(): void {
    onChange();
    clearTimeout(timer);
    timer = window.setTimeout(onChange, FADE_MS);
  }
  const observer = new MutationObserver(changed);
  for (const element of [document.documentElement, document.body])
    observer.observe(element, { attributes: true });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changed);
}
