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

function Row({ row }: { row: SavedRow }) {
  const [app, shell] = [useApp(), useShell()];
  const { content, unsavedId, isOpen } = row;
  const [deleted, setDeleted] = useState<{ restore(): SavedRow }>();
  const [present, setPresent] = useState(row);
  const isDamaged = typeof content === "string";
  const name = isDamaged ? "Damaged work" : nameOfWork(content);
  const facts = [
    isDamaged ? content : describeMoment(row.savedAt),
    isOpen && "open now",
    unsavedId && "not saved: only in this tab",
  ];
  async function open(): Promise<void> {
    await openSaved(app, present);
    shell.closeDialog();
  }
  function toggle(): void {
    if (deleted) setPresent(deleted.restore());
    setDeleted(deleted ? undefined : { restore: deleteSaved(app, present) });
  }
  return (
    <li class={deleted && "deleted"}>
      <Button class="quiet" disabled={!!deleted} onClick={open}>
        {!isDamaged && <WorkThumbnail scene={content} />}
        <span>
          <strong>{name}</strong>{" "}
          <small>{deleted ? "Deleted" : facts.filter(Boolean).join(" · ")}</small>
        </span>
      </Button>
      <IconButton
        icon={deleted ? "undo" : "erase"}
        label={`${deleted ? "Bring back" : "Delete"} ${name}`}
        onClick={toggle}
      />
    </li>
  );
}

export function SavedWorks() {
  const app = useApp();
  const [rows, setRows] = useState<SavedRow[]>();
  // A file that is opened while the dialog stays adds a row.
  useLayoutEffect(() => {
    let isWanted = true;
    void listSaved(app).then((found) => isWanted && setRows(found));
    return () => {
      isWanted = false;
    };
  }, [app, app.documentId]);
  return (
    <section id="saved-work" class="stack" aria-busy={!rows} hidden={rows?.length === 0}>
      {!!rows?.length && (
        <>
          <h3>Saved in this browser</h3>
          <ul class="saved entries">
            {rows.map((row) => (
              <Row key={row} row={row} />
            ))}
          </ul>
        </>
      )}
    </section>
  );
}
