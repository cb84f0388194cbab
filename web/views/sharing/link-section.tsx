// What sharing a scene and sharing a lesson have in common: the link, and the embed with its preview.
import { LONGEST_SAFE_LINK } from "../../formats/link.js";
import { escapeMarkup } from "../../formats/write/writer.js";
import { messageOf } from "../../solver/request.js";
import { button, field, fill, h, menu, setText } from "../dom.js";
import { HOME } from "../offline-page.js";

/** Makes buttons whose work, or its failure, is reported in one line. */
export interface Reporter {
  element: HTMLElement;
  say(message: string): void;
  act(label: string, work: () => unknown, className?: string): HTMLButtonElement;
}

export function reporter(): Reporter {
  const element = h("p", { class: "result", "aria-live": "polite" });
  const say = (message: string): void => setText(element, message);
  const act: Reporter["act"] = (label, work, className) => {
    const click = async (): Promise<void> => {
      try {
        say("");
        await work();
      } catch (error) {
        say(messageOf(error));
      }
    };
    return button(label, click, className);
  };
  return { element, say, act };
}

export async function copy(source: HTMLInputElement | HTMLTextAreaElement): Promise<string> {
  source.select();
  try {
    await navigator.clipboard.writeText(source.value);
    return "Copied.";
  } catch {
    return "The browser does not let this page copy. The text is selected: copy it with Ctrl+C.";
  }
}

export interface Shared {
  /** Throws if there can be no link. */
  fragment(): string;
  title(): string;
  downloadInstead(): void;
}

const SIZES = [
  ["100%×560", "Full width × 560"],
  ["800×560", "800 × 560"],
  ["600×400", "600 × 400"],
  ["320×480", "320 × 480"],
] as const;
/** What a preview of a full-width embed takes the host's column to be. */
const USUAL_WIDTH = 800;

/** The frame at its true size, shrunk as a whole where the dialog is narrower. */
function preview(address: string, width: number, height: number, room: number): HTMLElement {
  if (location.protocol === "file:")
    return h("p", { class: "muted" }, "A page that is opened from a file cannot show a preview.");
  const scale = Math.min(1, room / width);
  const frame = h("iframe", {
    src: address,
    title: "Preview of the embed",
    width,
    height,
    sandbox: "allow-scripts",
  });
  const holder = h("div", { class: "preview" }, frame);
  frame.style.transform = `scale(${scale})`;
  holder.style.width = `${scale * width}px`;
  holder.style.height = `${scale * height}px`;
  return holder;
}

export function linkSection(
  shared: Shared,
  { act, say }: Reporter,
): { elements: HTMLElement[]; refresh(): void } {
  const link = h("input", { readonly: true, "aria-label": "Link" });
  const code = h("textarea", { readonly: true, rows: 2, "aria-label": "Embed code" });
  const theme = menu(
    [
      ["auto", "The reader's"],
      ["light", "Light"],
      ["dark", "Dark"],
    ],
    refresh,
  );
  const edit = menu(
    [
      ["colors", "Colors"],
      ["none", "Nothing"],
      ["all", "Everything"],
    ],
    refresh,
  );
  const size = menu(SIZES, refresh);
  const warning = h("div", { class: "warning" });
  const shown = h("div");
  const previewing = h(
    "details",
    { toggle: refresh },
    h("summary", {}, "Preview the embed"),
    shown,
  );
  const copyLink = act("Copy link", async () => say(await copy(link)), "primary");
  const copyCode = act("Copy embed code", async () => say(await copy(code)));

  /** A plain iframe, and an ordinary link for the sites that strip it. */
  function showEmbed(): void {
    const [width = "", height = ""] = size.value.split("×");
    const name = escapeMarkup(shared.title() || "A happy coloring");
    const address = link.value.replace("#", `?embed=1&theme=${theme.value}&edit=${edit.value}#`);
    code.value = `<iframe src="${escapeMarkup(address)}" title="${name}" width="${width}" height="${height}"></iframe>\n<p><a href="${escapeMarkup(link.value)}">Open “${name}” in Happy Coloring</a></p>`;
    fill(
      shown,
      previewing.open &&
        preview(address, Number(width) || USUAL_WIDTH, Number(height), previewing.clientWidth),
    );
  }

  function refresh(): void {
    let problem = "";
    try {
      link.value = `${HOME}#${shared.fragment()}`;
      showEmbed();
      if (link.value.length > LONGEST_SAFE_LINK)
        problem = `This link has ${link.value.length.toLocaleString("en-US")} characters, and mail or chat programs may cut it.`;
    } catch (error) {
      link.value = "";
      code.value = "";
      problem = messageOf(error);
    }
    for (const each of [copyLink, copyCode]) each.disabled = link.value === "";
    warning.hidden = problem === "";
    fill(warning, h("p", {}, problem), act("Download a file instead", shared.downloadInstead));
  }

  return {
    refresh,
    elements: [
      h("h3", {}, "Link"),
      h("div", { class: "row" }, link, copyLink),
      warning,
      h("h3", {}, "Embed in a course site"),
      h(
        "div",
        { class: "fields" },
        field("Readers may edit", edit),
        field("Theme", theme),
        field("Size", size),
      ),
      h("div", { class: "row" }, code, copyCode),
      previewing,
    ],
  };
}
