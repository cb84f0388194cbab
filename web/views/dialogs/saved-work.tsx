// The list of saved work.

import { useLayoutEffect, useState } from "preact/hooks";
import { openSaved } from "../../app/actions.js";
import { deleteSaved, listSaved, type SavedRow } from "../../app/saving/saved-list.js";
import { nameOfWork } from "../../scene/names.js";
import { describeMoment } from "../../wording/phrases.js";
import { Button, IconButton } from "../widgets/controls.js";
import { useApp } from "../widgets/hooks.js";
import { useShell } from "../widgets/shell.js";
import { WorkThumbnail } from "./work-thumbnail.js";

interface Listed extends SavedRow {
  /** Undoes the row's deletion. Only deleted rows have it. */
  restore?(): void;
}

function factsOf({ content, savedAt, isOpen, unsavedId, restore }: Listed): string {
  if (restore) return "Deleted";
  if (typeof content === "string") return content;
  const facts = [
    content.title.trim() && nameOfWork({ ...content, title: "" }),
    content.formula.trim() && "with a formula",
    describeMoment(savedAt),
    isOpen && "open now",
    unsavedId && "not saved: only in this tab",
  ];
  return facts.filter(Boolean).join(" · ");
}

function Row({ row, toggle }: { row: Listed; toggle(): void }) {
  const [app, shell] = [useApp(), useShell()];
  const { content, restore } = row;
  const isDamaged = typeof content === "string";
  const name = isDamaged ? "Damaged work" : nameOfWork(content);
  async function open(): Promise<void> {
    await openSaved(app, row);
    shell.closeDialog();
  }
  return (
    <li class={restore && "deleted"}>
      <Button class="quiet" disabled={!!restore} onClick={open}>
        {!isDamaged && <WorkThumbnail scene={content} />}
        <span>
          <strong>{name}</strong> <small>{factsOf(row)}</small>
        </span>
      </Button>
      <IconButton
        icon={restore ? "undo" : "erase"}
        label={`${restore ? "Bring back" : "Delete"} ${name}`}
        onClick={toggle}
      />
    </li>
  );
}

export function SavedWorks() {
  const app = useApp();
  const [deleted, setDeleted] = useState<readonly Listed[]>([]);
  const [listed, setListed] = useState<{ rows: Listed[]; after: typeof deleted }>();
  // Refresh the list after a file is opened, and after a deletion, which may free enough storage
  // for unsaved work to be saved.
  useLayoutEffect(() => {
    let isWanted = true;
    void listSaved(app).then((saved) => {
      const rows = [...saved, ...deleted].sort((a, b) => b.savedAt - a.savedAt);
      if (isWanted) setListed({ rows, after: deleted });
    });
    return () => {
      isWanted = false;
    };
  }, [app, app.documentId, deleted]);
  const isBusy = listed?.after !== deleted;
  function toggle(row: Listed): void {
    if (isBusy) return;
    row.restore?.();
    setDeleted(
      row.restore
        ? deleted.filter((each) => each !== row)
        : [...deleted, { ...row, restore: deleteSaved(app, row) }],
    );
  }
  return (
    <section id="saved-work" class="stack" aria-busy={isBusy} hidden={listed?.rows.length === 0}>
      {!!listed?.rows.length && (
        <>
          <h3>Saved in this browser</h3>
          <ul class="saved entries">
            {listed.rows.map((row) => (
              <Row row={row} toggle={() => toggle(row)} />
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
