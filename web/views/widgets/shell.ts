// UI state that the components of one page share, apart from the `App`. It is not in module
// variables, so that several pages can run in one document.
import { createContext, createRef, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { Channel } from "../../app/channel.js";
import { makeReactive } from "../../app/reactive.js";
import type { Raster, Size } from "../../photo/photo.js";

export const SHEET_HEIGHTS = ["down", "half", "up"] as const;

export class Shell {
  dialog: { title: string; content: VNode } | undefined;
  readonly dialogElement = createRef<HTMLDialogElement>();
  /** A lesson's printable sheet. While it is set, it replaces the whole page. */
  printed: VNode | undefined;
  /** A figure that a view puts on the stage, above the drawing. */
  figure: VNode | undefined;
  /** How far the column is raised on a phone, where it is a bottom sheet. */
  sheetHeight: (typeof SHEET_HEIGHTS)[number] = "half";
  /** The embed settings in the Share dialog, which are remembered between uses. */
  embedSettings = { edit: "colors", theme: "auto", size: "100%×560" };
  /** The headings of the Share dialog's collapsible sections that were left open. */
  readonly openFolds = new Set<string>();
  /** Solver channels from closed views, kept for reuse because starting a worker is slow. */
  readonly idleChannels: Channel[] = [];
  /** The files that photos were shrunk from. They are too large to save, so a reload loses them. */
  readonly originals = new WeakMap<Raster, Size & { file: Blob }>();
  /** The bundles that have been loaded, keyed by the function that loads each. */
  readonly parts = new Map<() => Promise<unknown>, unknown>();

  /** `root` is where components listen for keys: the document, or a figure's shadow root. */
  constructor(readonly root: Document | ShadowRoot) {
    makeReactive<Shell>(this, ["dialog", "printed", "figure", "sheetHeight", "embedSettings"]);
  }

  /** Loads a bundle and caches it, so that `useLoaded` can return it on its first render. */
  async load<Part>(loadPart: () => Promise<Part>): Promise<Part> {
    const part = await loadPart();
    this.parts.set(loadPart, part);
    return part;
  }

  showDialog(title: string, content: VNode): void {
    this.dialog = { title, content };
  }

  /**
   * Closes the dialog synchronously, which restores the focus before the caller moves it elsewhere.
   */
  readonly closeDialog = (): void => {
    this.dialogElement.current?.close();
    this.dialog = undefined;
  };

  isDialogOpen(title: string): boolean {
    return this.dialog?.title === title && !!this.dialogElement.current?.open;
  }

  /** Closes any dialog or printable sheet. Returns whether one was open. */
  uncover(): boolean {
    const wasCovered = !!(this.dialogElement.current?.open || this.printed);
    this.closeDialog();
    this.printed = undefined;
    return wasCovered;
  }
}

export const ShellContext = createContext<Shell | undefined>(undefined);
export const useShell = (): Shell => useContext(ShellContext) as Shell;
