import { Field } from "./controls.js";
import { useApp } from "./hooks.js";

/** Inputs for the scene's title and note, which edit it as they are typed in. */
export function CaptionFields() {
  const { scene, store } = useApp();
  const edit = (change: { title?: string; note?: string }): void =>
    store.edit({ ...scene, ...change }, "caption");
  return (
    <>
      <Field label="Title (optional)">
        <input
          value={scene.title}
          onInput={(event) => edit({ title: event.currentTarget.value })}
        />
      </Field>
      <Field label="Note (optional)">
        <textarea
          rows={2}
          value={scene.note}
          onInput={(event) => edit({ note: event.currentTarget.value })}
        />
      </Field>
    </>
  );
}
