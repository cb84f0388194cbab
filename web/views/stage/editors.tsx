// Small editors: a vertex's name, an edge's weight and a color's name.

import type { InputHTMLAttributes } from "preact";
import { remove, renameColor, renameVertex, setWeight, togglePlacing } from "../../app/actions.js";
import type { Selection } from "../../app/app.js";
import { joins } from "../../scene/scene.js";
import { IconButton } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";

type InputProps = Pick<
  InputHTMLAttributes<HTMLInputElement>,
  "class" | "style" | "aria-label" | "onBlur" | "onKeyDown" | "ref" | "min" | "step"
> & { type?: "number" };

/** An input whose text goes back to what it was if `apply` refuses it. */
function Editor({
  text,
  apply,
  ...rest
}: { text: string; apply(text: string): boolean } & InputProps) {
  const change = (input: HTMLInputElement): void => {
    if (!apply(input.value.trim())) input.value = text;
  };
  return (
    <input
      key={text}
      defaultValue={text}
      onChange={(event) => change(event.currentTarget)}
      {...(rest as object)}
    />
  );
}

export function NameEditor({ vertex, ...rest }: { vertex: string } & InputProps) {
  const app = useApp();
  const rename = (name: string): boolean => renameVertex(app, vertex, name);
  return <Editor text={vertex} apply={rename} {...rest} />;
}

export function SelectionEditor({ selection }: { selection: Selection }) {
  const app = useApp();
  const [u, v] = selection;
  const weight = v !== undefined && app.listing?.edges.find((edge) => joins(edge, u, v))?.[2];
  const weigh = (text: string): boolean => setWeight(app, u, v ?? "", Number(text));
  return (
    <div class="editor" key={selection}>
      <span aria-hidden="true">{v === undefined ? "Name" : "Weight"}</span>
      {v === undefined ? (
        <NameEditor vertex={u} aria-label="Name" />
      ) : (
        <Editor
          text={String(weight ?? 1)}
          apply={weigh}
          type="number"
          min={0}
          step="any"
          aria-label="Weight"
        />
      )}
      {v === undefined && (
        <IconButton
          icon="pan"
          label="Move the vertex"
          aria-pressed={app.controls.isPlacing}
          onClick={() => togglePlacing(app)}
        />
      )}
      <IconButton
        icon="erase"
        label="Delete the selection"
        onClick={() => remove(app, selection)}
      />
    </div>
  );
}

export function ColorEditor({ color }: { color: string }) {
  const app = useApp();
  const rename = (name: string): boolean => renameColor(app, color, name);
  return (
    <div class="editor">
      <span aria-hidden="true">Color name</span>
      <Editor text={color} apply={rename} aria-label="Color name" />
    </div>
  );
}
