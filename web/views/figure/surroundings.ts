// Matches a figure to the page around it: light or dark theme, and font size.

const TYPE_PX = { least: 14, most: 24 };

/** Whether a CSS color is light. Painting it on a canvas converts any color syntax to RGB. */
function isLight(color: string): boolean {
  const pen = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!pen) return false;
  pen.fillStyle = color;
  pen.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = pen.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}

/** Gives a figure the theme and font size of the page around it. Light text means a dark theme. */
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

/** Calls `onChange` when the page's theme may have changed, and again after any CSS transition. */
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
