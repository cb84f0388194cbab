/** Whether it has the newest of what the page needs. The solver's loader asks for SIMD itself. */
export const isRecentBrowser = (): boolean =>
  "toSorted" in Array.prototype && CSS.supports("selector(:has(*))");

export const TOO_OLD =
  "This browser is too old for Happy Coloring. Use Chrome 110, Firefox 121, Safari 16.4 or later.";
