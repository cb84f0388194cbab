import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../widgets/controls.js";
import type { QrCode } from "./qr-code.js";

interface Props {
  code: QrCode;
  title: string;
  onClose(): void;
}

/**
 * Shows a QR code over the whole window. It is always dark on light, since some scanners need that.
 */
export function QrScreen({ code: { side, path, warnings }, title, onClose }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="qr" data-theme="light" aria-label="QR code" onClose={onClose}>
      <svg
        viewBox={`0 0 ${side} ${side}`}
        role="img"
        aria-label="The link as a QR code"
        shape-rendering="crispEdges"
      >
        <path d={path} />
      </svg>
      <div class="stack">
        <h2 class="figure">{title || "Happy Coloring"}</h2>
        <p class="muted">Scan it with a phone's camera.</p>
        {warnings.map((warning) => (
          <p class="card">{warning}</p>
        ))}
      </div>
      <IconButton icon="close" label="Close the QR code" onClick={() => dialog.current?.close()} />
    </dialog>
  );
}
