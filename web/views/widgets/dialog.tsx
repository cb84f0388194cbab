// The page's one dialog.
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Boundary } from "./boundary.js";
import { IconButton, Pending } from "./controls.js";
import { useLoaded } from "./hooks.js";
import { type Shell, useShell } from "./shell.js";

/** A dialog whose code is fetched when it is first opened. */
export function showLater<Part>(
  shell: Shell,
  title: string,
  load: () => Promise<Part>,
  content: (part: Part) => VNode,
): void {
  const Later = () => {
    const { part, error } = useLoaded(load);
    return part ? content(part) : <Pending error={error} />;
  };
  shell.showDialog(title, <Later />);
}

export function DialogHost() {
  const { dialog, dialogElement: element, closeDialog } = useShell();
  useLayoutEffect(() => {
    if (dialog && !element.current?.open) element.current?.showModal();
  }, [dialog, element]);
  return (
    <dialog
      ref={element}
      aria-label={dialog?.title}
      // The event comes late, when the next dialog may be open already.
      onClose={({ currentTarget }) => currentTarget.open || closeDialog()}
      onPointerDown={({ target, currentTarget }) => target === currentTarget && closeDialog()}
    >
      {dialog && (
        <>
          <header>
            <h2>{dialog.title}</h2>
            <IconButton icon="close" label="Close" onClick={closeDialog} />
          </header>
          <div class="content stack">
            <Boundary what="This dialog" subject={dialog}>
              {dialog.content}
            </Boundary>
          </div>
        </>
      )}
    </dialog>
  );
}
