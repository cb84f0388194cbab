import { useState } from "preact/hooks";
import type { SavedWork } from "../../app/autosave.js";
import { counted } from "../../wording/phrases.js";
import { Button, IconButton } from "../widgets/controls.js";
import { closeDialog } from "../widgets/dialog.js";
import type { Saving } from "./saving.js";

function describeWork(work: SavedWork): string {
  try {
    const { title, graph } = work.open();
    const name =
      title ||
      (graph.form === "edges"
        ? counted(graph.vertices.length, "vertex", "vertices")
        : graph.form === "picture"
          ? "A picture"
          : `A graph as ${graph.form}`);
    return `${name} · ${new Date(work.savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}`;
  } catch {
    return "Damaged work";
  }
}

export function SavedWorks({ saving }: { saving: Saving }) {
  const [works, setWorks] = useState(() => saving.list());
  function row(work: SavedWork) {
    const label = describeWork(work);
    const open = (): void => {
      saving.reopen(work);
      closeDialog();
    };
    const remove = (): void => {
      saving.remove(work);
      setWorks(saving.list());
    };
    return (
      <li key={work.key}>
        <Button class="quiet" onClick={open}>
          {label}
        </Button>
        <IconButton icon="erase" label={`Delete ${label}`} onClick={remove} />
      </li>
    );
  }
  if (works.length === 0) return null;
  return (
    <>
      <h3>Saved in this browser</h3>
      <ul class="saved entries">{works.map(row)}</ul>
    </>
  );
}
