// What the components of one page share, beside its app. No module holds state, so that several pages
// can live in one document.
import { createContext, createRef, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { Channel } from "../../app/channel.js";
import { makeReactive } from "../../app/reactive.js";
import type { Raster, Size } from "../../photo/photo.js";

export const SHEET_HEIGHTS = ["down", "half", "up"] as const;

export class Shell {
  dialog: { title: string; content: VNode } | undefined;
  readonly dialogElement = createRef<HTMLDialogElement>();
  /** A lesson on paper. It takes the whole page's place. */
  printed: VNode | undefined;
  /** A figure that a view puts on the stage, above the drawing. */
  figure: VNode | undefined;
  /** On a phone the column is a sheet. */
  sheetHeight: (typeof SHEET_HEIGHTS)[number] = "half";
  /** Share's settings last from one embed to the next. */
  embedSettings = { edit: "colors", theme: "auto", size: "100%×560" };
  /** The headings of the folded parts of Share that were left open. */
  readonly openFolds = new Set<string>();
  /** Starting a worker takes a while, so those of closed views are used again. */
  readonly idleChannels: Channel[] = [];
  /** The files that photos were shrunk from. They are too large to save, so they last as long as the page. */
  readonly originals = new WeakMap<Raster, Size & { file: Blob }>();
  /** The parts of the page that have loaded, by the function that loads each. */
  readonly parts = new Map<() => Promise<unknown>, unknown>();

  /** Its keys and its focus are those of `root`. */
  constructor(readonly root: Document | ShadowRoot) {
    makeReactive<Shell>(this, ["dialog", "printed", "figure", "sheetHeight", "embedSettings"]);
  }

  /** After this, `useLoaded` has the part at its first render. */
  async load<Part>(loadPart: () => Promise<Part>): Promise<Part> {
    const part = await loadPart();
    this.parts.set(loadPart, part);
    return part;
  }

  showDialog(title: string, content: VNode): void {
    this.dialog = { title, content };
  }

  /** The focus goes back at once, so that what follows can move it on. */
  readonly closeDialog = (): void => {
    this.dialogElement.current?.close();
    this.dialog = undefined;
  };

  isDialogOpen(title: string): boolean {
    return this.dialog?.title === title && !!this.dialogElement.current?.open;
  }

  /** Closes what covers the page. Returns whether anything did. */
  uncover(): boolean {
    const wasCovered = !!(this.dialogElement.current?.open || this.printed);
    this.closeDialog();
    this.printed = undefined;
    return wasCovered;
  }
}

export const ShellContext = createContext<Shell | undefined>(undefined);
export const useShell = (): Shell => useContext(ShellContext) as Shell;
