// Every user action, apart from answering a lesson's questions. Views change state only through
// these functions, and an action does nothing unless `app.offers` allows it.
export * from "./actions/controls.js";
export * from "./actions/drawing.js";
export * from "./actions/editing.js";
export * from "./actions/opening.js";
export * from "./actions/viewing.js";
