// Everything that a person can do outside a lesson's own questions. Views change state only through
// these, and each does nothing unless `offers` has it.
export * from "./actions/controls.js";
export * from "./actions/drawing.js";
export * from "./actions/editing.js";
export * from "./actions/opening.js";
export * from "./actions/viewing.js";
