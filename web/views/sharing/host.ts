/**
 * Posts a message to the embedding page. The target origin is "*", since a sandbox hides the
 * parent's origin, and the scene is no secret from the page that embeds it.
 */
export const tellHost = (type: string, fields: object = {}): void =>
  parent.postMessage({ type: `happy-coloring:${type}`, ...fields }, "*");
