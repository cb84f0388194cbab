// The scene's title and note above the drawing, and editing them there.

import type { App } from "../app/app.js";
import { noteFor, OPENING_SCENE } from "../app/gallery.js";
import { PHOTO_EXAMPLES } from "../photo/examples.js";
import { button, byId, field, h, setText } from "./dom.js";
import { iconButton } from "./icons.js";

/** Inputs for the title and the note, which edit the scene as they are typed in. */
export function captionFields(
  app: App,
  onEdit?: () => void,
): { fields: HTMLElement[]; refresh(): void } {
  const edit = (): void => {
    app.store.edit({ ...app.scene, title: title.value, note: note.value }, "caption");
    onEdit?.();
  };
  const title = h("input", { input: edit });
  const note = h("textarea", { rows: 2, input: edit });
  return {
    fields: [field("Title (optional)", title), field("Note (optional)", note)],
    refresh() {
      title.value = app.scene.title;
      note.value = app.scene.note;
    },
  };
}

function captionEditor(app: App, onDone: () => void): HTMLElement {
  const { fields, refresh } = captionFields(app);
  refresh();
  return h("div", { class: "row caption-editor" }, ...fields, button("Done", onDone));
}

export function mountCaption(app: App): void {
  const caption = byId("caption");
  let editor: HTMLElement | undefined;
  const closeEditor = (): void => {
    editor?.remove();
    editor = undefined;
    app.set({});
  };
  const edit = iconButton("pencil", "Edit the caption", () => {
    editor = captionEditor(app, () => {
      closeEditor();
      queueMicrotask(() => edit.focus());
    });
    caption.append(editor);
    editor.querySelector("input")?.focus();
    app.set({});
  });
  caption.prepend(edit);
  const invitation = button(
    "What is it good for? Cut out a picture",
    () => app.load(PHOTO_EXAMPLES.fruit),
    "over-stage invitation",
  );
  byId("stage").append(invitation);
  app.store.subscribe((change) => (change === "load" || change === "undo") && closeEditor());
  app.subscribe(() => {
    const { scene, view, lesson } = app;
    const { title } = scene;
    // A view that has the stage brings its own words. A formula's example has no graph.
    const isOfOtherGraph = view?.standsAlone && app.extentOf(scene.graph).vertices.length > 0;
    const needsRoom = view?.takesStage || app.isNetwork;
    caption.hidden =
      !!lesson || !!isOfOtherGraph || (!!view?.takesStage && title + scene.note === "");
    invitation.hidden =
      scene.graph !== OPENING_SCENE.graph ||
      !!lesson ||
      !!scene.view ||
      !!scene.puzzle ||
      !!app.controls.selection;
    setText(byId("title"), title);
    setText(byId("note"), needsRoom && scene.note === "" ? "" : noteFor(scene));
    byId("title").hidden = title === "" || !!editor;
    byId("note").hidden = !!editor;
    edit.hidden = !!editor || !app.mayTouch("edit");
    if (!lesson) document.title = title ? `${title} · Happy Coloring` : "Happy Coloring";
  });
}
