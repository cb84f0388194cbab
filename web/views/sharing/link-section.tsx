// The link to a scene or a lesson, and the ways to pass it on.

import { useRef, useState } from "preact/hooks";
import { LONGEST_SAFE_LINK } from "../../formats/link.js";
import { messageOf } from "../../solver/request.js";
import { Button } from "../widgets/controls.js";
import { useReport } from "../widgets/report.js";
import { HOME } from "./carried.js";
import { copy } from "./copy.js";
import type { QrCode } from "./qr-code.js";
import { QrScreen } from "./qr-screen.js";

/**
 * Icon paths in a 24 × 24 box. They are kept out of widgets/icons.tsx to keep the first load small.
 */
const ICONS = {
  copy: "M10 14l4-4M11 7l1.5-1.5a4.2 4.2 0 016 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 01-6-6L7 11",
  send: "M12 15V3.5M8 7l4-4 4 4M8 11H5v9.5h14V11h-3",
  code: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h2.5v2.5H14zM20 14v.2M14 20h.2M18 20h2v-2",
};

/**
 * Builds a link. `problem` says why that failed, or warns that the link is long enough to be cut.
 */
export function linkOf(fragment: () => string): { link: string; problem?: string } {
  try {
    const link = `${HOME}#${fragment()}`;
    const problem = `This link has ${link.length.toLocaleString("en-US")} characters, and mail or chat programs may cut it.`;
    return link.length > LONGEST_SAFE_LINK ? { link, problem } : { link };
  } catch (error) {
    return { link: "", problem: messageOf(error) };
  }
}

/** Opens the device's share sheet. */
async function send(data: ShareData): Promise<void> {
  try {
    await navigator.share(data);
  } catch (error) {
    // Not a failure: the user closed the share sheet, or pressed the button while it was open.
    if (error instanceof DOMException && /^(Abort|InvalidState)Error$/.test(error.name)) return;
    throw new Error("The browser could not pass the link on. Copy it instead.");
  }
}

interface Props extends ReturnType<typeof linkOf> {
  title: string;
  downloadInstead(): void | Promise<void>;
}

export function LinkSection({ link, problem, title, downloadInstead }: Props) {
  const field = useRef<HTMLInputElement>(null);
  const report = useReport();
  const [code, showCode] = useState<QrCode>();
  const way = (icon: keyof typeof ICONS, label: string, work: () => Promise<void>) => (
    <Button
      class={icon === "copy" ? "primary" : undefined}
      disabled={!link}
      onClick={report.attempt(work)}
    >
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
      {label}
    </Button>
  );
  return (
    <section class="passing-on">
      <input ref={field} readOnly aria-label="Link" value={link} />
      <div class="row">
        {way("copy", "Copy link", async () => report.say(await copy(field.current)))}
        {"share" in navigator &&
          way("send", "Send link", () => send({ title: title || "Happy Coloring", url: link }))}
        {way("code", "QR code", async () =>
          showCode((await import("./qr-code.js")).qrCodeOf(link)),
        )}
      </div>
      {report.line}
      {problem && (
        <div class="card warning">
          <p>{problem}</p>
          {report.button("Download a file instead", downloadInstead)}
        </div>
      )}
      {code && <QrScreen code={code} title={title} onClose={() => showCode(undefined)} />}
    </section>
  );
}
