import assert from "node:assert/strict";
import { test } from "node:test";
import { ownershipFaultsIn } from "../../build/web/tools/ownership.js";

const faultsInView = (code) => ownershipFaultsIn("web/views/panels/some.tsx", code).join("\n");

test("the lint finds a view that reaches past the actions", () => {
  for (const code of [
    "export const f = (app) => app.store.shown.edit(app.scene);",
    'export function f({ store }) { return ["a", store]; }',
    "export const f = (app) => app.session.staged.undo();",
    'export const f = (app) => app.setControls({ tool: "draw" });',
    'export function f(app) { app.controls.tool = "draw"; }',
    "export const f = (app) => Object.assign(app.controls, {});",
    'import { commit } from "../../app/actions/commit.js";',
  ])
    assert.match(faultsInView(code), /the store|only actions|writes Controls/, code);
  assert.equal(
    faultsInView('// The store.\nexport const f = (a) => a.controls.tool === "store";'),
    "",
  );
});

test("the lint finds state in a module, and passes constants", () => {
  for (const code of [
    "let last;",
    "export const shown = signal<string>('');",
    "const kept = new WeakMap<object, string>();",
    "const idle: string[] = [];",
  ])
    assert.match(faultsInView(code), /keeps state in its module/, code);
  assert.equal(
    faultsInView("const NONE = [];\nexport function f() { let at = 0; return at++; }"),
    "",
  );
});
