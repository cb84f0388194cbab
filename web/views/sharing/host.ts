/** A scene is no secret from the page that chose to embed it, and a sandbox hides that page's origin. */
export const tellHost = (type: string, fields: object = {}): void =>
  parent.postMessage({ type: `happy-coloring:${type}`, ...fields }, "*");
