/** Creates a DOM element outside Preact, such as a canvas or part of a file to download. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/**
 * The factor by which a drawing's text should grow to match a large page font. It is at least 1.
 */
export const typeScaleOf = (element: Element): number =>
  Math.max(1, Number.parseFloat(getComputedStyle(element).fontSize) / 18);
