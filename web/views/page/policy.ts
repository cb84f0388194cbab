/**
 * index.html cannot limit scripts and styles to 'self': in a sandboxed frame WebKit takes that to
 * mean the frame's opaque origin, and loads nothing. So its policy only rules out inline code and
 * eval, and this one, added before any scene is read, names the page's own origin. Both apply.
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
