/** An element that no component owns: a canvas, or a part of a file to download. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** How much a drawing's text should grow with the page's type, as under a large font setting. */
export const typeScaleOf = (element: Element): number =>
  Math.max(1, Number.parseFloat(getComputedStyle(element).fontSize) / 18);
