// The page's single <dialog> element, which shows whichever dialog the `Shell` holds.
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Boundary } from "./boundary.js";
import { IconButton, Pending } from "./controls.js";
import { useLoaded } from "./hooks.js";
import { type Shell, useShell } from "./shell.js";

/** Opens a dialog whose code is fetched on first use. */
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
      // The close event fires asynchronously, so ignore it if another dialog has opened since.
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
