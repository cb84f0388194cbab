/**
 * Whether the browser has the newest features that the page uses. SIMD is not tested here, since
 * the solver's loader does that.
 */
export const isRecentBrowser = (): boolean =>
  "toSorted" in Array.prototype && CSS.supports("selector(:has(*))");

export const TOO_OLD =
  "This browser is too old for Happy Coloring. Use Chrome 110, Firefox 121, Safari 16.4 or later.";
