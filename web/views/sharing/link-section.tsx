// What sharing a scene and sharing a lesson have in common: the link, and the embed with its preview.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { LONGEST_SAFE_LINK } from "../../formats/link.js";
import { escapeMarkup } from "../../formats/write/writer.js";
import { messageOf } from "../../solver/request.js";
import { Button, Field, Menu, Muted, type Option } from "../widgets/controls.js";
import type { Report } from "../widgets/report.js";
import { useShell } from "../widgets/shell.js";
import { HOME } from "./offline-page.js";

const CHOICES = {
  edit: {
    label: "Readers may edit",
    options: [
      ["colors", "Colors"],
      ["none", "Nothing"],
      ["all", "Everything"],
    ],
  },
  theme: {
    label: "Theme",
    options: [
      ["auto", "The reader's"],
      ["light", "Light"],
      ["dark", "Dark"],
    ],
  },
  size: {
    label: "Size",
    options: [
      ["100%×560", "Full width × 560"],
      ["800×560", "800 × 560"],
      ["600×400", "600 × 400"],
      ["320×480", "320 × 480"],
    ],
  },
} satisfies Record<string, { label: string; options: Option<string>[] }>;

/** What a preview of a full-width embed takes the host's column to be. */
const USUAL_WIDTH = 800;

async function copy(source: HTMLInputElement | HTMLTextAreaElement | null): Promise<string> {
  source?.select();
  try {
    await navigator.clipboard.writeText(source?.value ?? "");
    return "Copied.";
  } catch {
    return "The browser does not let this page copy. The text is selected: copy it with Ctrl+C.";
  }
}

/** The frame at its true size, shrunk as a whole where the dialog is narrower. */
function Preview({ address, width, height }: { address: string; width: number; height: number }) {
  const box = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(width);
  useLayoutEffect(() => setRoom(box.current?.parentElement?.clientWidth ?? width), [width]);
  if (location.protocol === "file:")
    return <Muted>A page that is opened from a file cannot show a preview.</Muted>;
  const scale = Math.min(1, room / width);
  return (
    <div
      ref={box}
      class="preview"
      style={{ width: `${scale * width}px`, height: `${scale * height}px` }}
    >
      <iframe
        key={address}
        src={address}
        title="Preview of the embed"
        width={width}
        height={height}
        sandbox="allow-scripts"
        style={{ scale: String(scale) }}
      />
    </div>
  );
}

/** The link, or why there is none or it may not arrive whole. */
export function linkOf(fragment: () => string): { link: string; problem?: string } {
  try {
    const link = `${HOME}#${fragment()}`;
    const problem = `This link has ${link.length.toLocaleString("en-US")} characters, and mail or chat programs may cut it.`;
    return link.length > LONGEST_SAFE_LINK ? { link, problem } : { link };
  } catch (error) {
    return { link: "", problem: messageOf(error) };
  }
}

interface Props extends ReturnType<typeof linkOf> {
  title: string;
  downloadInstead(): void | Promise<void>;
  report: Report;
}

export function LinkSection({ link, problem, title, downloadInstead, report }: Props) {
  const [linkField, codeField] = [
    useRef<HTMLInputElement>(null),
    useRef<HTMLTextAreaElement>(null),
  ];
  const shell = useShell();
  const chosen = shell.embedSettings;
  const [isPreviewing, setPreviewing] = useState(false);
  const [width = "", height = ""] = chosen.size.split("×");
  const name = escapeMarkup(title || "A happy coloring");
  const address = link.replace("#", `?embed=1&theme=${chosen.theme}&edit=${chosen.edit}#`);
  // A plain iframe, and an ordinary link for the sites that strip it.
  const code = `<iframe src="${escapeMarkup(address)}" title="${name}" width="${width}" height="${height}"></iframe>\n<p><a href="${escapeMarkup(link)}">Open “${name}” in Happy Coloring</a></p>`;
  const copying = (field: typeof linkField | typeof codeField) =>
    report.attempt(async () => report.say(await copy(field.current)));
  return (
    <>
      <h3>Link</h3>
      <div class="row copyable">
        <input ref={linkField} readOnly aria-label="Link" value={link} />
        <Button class="primary" disabled={!link} onClick={copying(linkField)}>
          Copy link
        </Button>
      </div>
      {problem && (
        <div class="card warning">
          <p>{problem}</p>
          {report.button("Download a file instead", downloadInstead)}
        </div>
      )}
      <h3>Embed in a course site</h3>
      <div class="fields">
        {(["edit", "theme", "size"] as const).map((each) => (
          <Field label={CHOICES[each].label}>
            <Menu
              value={chosen[each]}
              options={CHOICES[each].options}
              onChoose={(value) => {
                shell.embedSettings = { ...chosen, [each]: value };
              }}
            />
          </Field>
        ))}
      </div>
      <div class="row copyable">
        <textarea ref={codeField} readOnly rows={2} aria-label="Embed code" value={link && code} />
        <Button disabled={!link} onClick={copying(codeField)}>
          Copy embed code
        </Button>
      </div>
      <details onToggle={(event) => setPreviewing(event.currentTarget.open)}>
        <summary>Preview the embed</summary>
        {isPreviewing && link && (
          <Preview address={address} width={Number(width) || USUAL_WIDTH} height={Number(height)} />
        )}
      </details>
    </>
  );
}
