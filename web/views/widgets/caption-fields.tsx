import { setCaption } from "../../app/actions.js";
import { Field } from "./controls.js";
import { useApp } from "./hooks.js";

/** Inputs for the scene's title and note. They update the scene as the user types. */
export function CaptionFields() {
  const app = useApp();
  const { scene } = app;
  return (
    <>
      <Field label="Title (optional)">
        <input
          value={scene.title}
          onInput={(event) => setCaption(app, { title: event.currentTarget.value })}
        />
      </Field>
      <Field label="Note (optional)">
        <textarea
          rows={2}
          value={scene.note}
          onInput={(event) => setCaption(app, { note: event.currentTarget.value })}
        />
      </Field>
    </>
  );
}
