// Small marks as SVG paths, each about its own center.

/** The face on the badge of a happy vertex. */
export const SMILE = "M-3.4 1.2Q0 5 3.4 1.2M-2.3 -2.4v.8M2.3 -2.4v.8";
export const BADGE = "M-7.5 0a7.5 7.5 0 1 0 15 0a7.5 7.5 0 1 0 -15 0";
export const CROSS = "M-3.2 -3.2l6.4 6.4M3.2 -3.2l-6.4 6.4";
/** An arrowhead that points right. */
export const ARROW = "M-3 -5l5 5l-5 5";

/**
 * The colors of marks in exports. On the page, the style sheet sets these colors for each theme.
 */
export const PRINT = { line: "#667085", accent: "#3a4fd0", bad: "#b3261e" } as const;
