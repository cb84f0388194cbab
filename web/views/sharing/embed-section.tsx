// The dialog section that gives the HTML to embed a scene or a lesson, with settings and a preview.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { escapeMarkup } from "../../formats/write/writer.js";
import { Button, Field, Menu, Muted, type Option } from "../widgets/controls.js";
import type { Report } from "../widgets/report.js";
import { useShell } from "../widgets/shell.js";
import { copy } from "./copy.js";
import { Fold } from "./fold.js";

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

/** The width in pixels at which a full-width embed is previewed. */
const USUAL_WIDTH = 800;

/** Renders the embed at its real size, and scales it down if the dialog is narrower. */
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

interface Props {
  link: string;
  title: string;
  report: Report;
}

export function EmbedSection({ link, title, report }: Props) {
  const codeField = useRef<HTMLTextAreaElement>(null);
  const shell = useShell();
  const chosen = shell.embedSettings;
  const [isPreviewing, setPreviewing] = useState(false);
  const [width = "", height = ""] = chosen.size.split("×");
  const name = escapeMarkup(title || "A happy coloring");
  const address = link.replace("#", `?embed=1&theme=${chosen.theme}&edit=${chosen.edit}#`);
  // The embed code is an iframe, followed by an ordinary link for sites that remove iframes.
  const code = `<iframe src="${escapeMarkup(address)}" title="${name}" width="${width}" height="${height}"></iframe>\n<p><a href="${escapeMarkup(link)}">Open “${name}” in Happy Coloring</a></p>`;
  return (
    <Fold heading="Embed" hint="Code for a course site or a blog">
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
        <Button
          disabled={!link}
          onClick={report.attempt(async () => report.say(await copy(codeField.current)))}
        >
          Copy embed code
        </Button>
      </div>
      <details onToggle={(event) => setPreviewing(event.currentTarget.open)}>
        <summary>Preview the embed</summary>
        {isPreviewing && link && (
          <Preview address={address} width={Number(width) || USUAL_WIDTH} height={Number(height)} />
        )}
      </details>
    </Fold>
  );
}
