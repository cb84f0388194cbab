/**
 * Adds a second, stricter Content Security Policy that names the page's origin, before any scene is
 * read. The policy in index.html only forbids inline code and eval. It cannot rely on 'self',
 * because in a sandboxed iframe WebKit takes that to be an opaque origin and loads nothing.
 */
export function narrowPolicy(): void {
  const script = document.querySelector<HTMLScriptElement>("script[src]");
  // The downloaded page has everything inline, and a policy of its own.
  if (!script) return;
  const { protocol, host } = new URL(script.src);
  const own = `'self' ${protocol === "file:" ? protocol : `${protocol}//${host}`}`;
  const meta = document.createElement("meta");
  meta.httpEquiv = "Content-Security-Policy";
  meta.content = `script-src ${own} 'wasm-unsafe-eval'; style-src ${own}; worker-src blob:`;
  document.head.append(meta);
}
