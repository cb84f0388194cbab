// The page's one dialog.
import { signal } from "@preact/signals";
import { createRef, type VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { IconButton, Pending } from "./controls.js";
import { useLoaded } from "./hooks.js";

const shown = signal<{ title: string; content: VNode } | undefined>(undefined);
const element = createRef<HTMLDialogElement>();

export function showDialog(title: string, content: VNode): void {
  shown.value = { title, content };
}

/** The focus goes back at once, so that what follows can move it on. */
export function closeDialog(): void {
  element.current?.close();
  shown.value = undefined;
}

/** A dialog whose code is fetched when it is first opened. */
export function showLater<Part>(
  title: string,
  load: () => Promise<Part>,
  content: (part: Part) => VNode,
): void {
  const Later = () => {
    const { part, error } = useLoaded(load);
    return part ? content(part) : <Pending error={error} />;
  };
  showDialog(title, <Later />);
}

export const isDialogOpen = (title: string): boolean =>
  shown.peek()?.title === title && !!element.current?.open;

export function DialogHost() {
  const dialog = shown.value;
  useLayoutEffect(() => {
    if (dialog && !element.current?.open) element.current?.showModal();
  }, [dialog]);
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
          <div class="content stack">{dialog.content}</div>
        </>
      )}
    </dialog>
  );
}
