// Makes a QR code for a link, with warnings if an audience may be unable to use it.
import { correction, generate } from "lean-qr/nano";

/** The capacity of the largest QR code at the lowest error correction, less the UTF-8 marker. */
const MOST_BYTES = 2952;
/** The white border that the QR standard requires, in modules (the code's small squares). */
const QUIET_ZONE = 4;
/** A wider code is hard to scan across a room: on a 2 m screen, its modules would be under 2 cm. */
const MOST_MODULES_FROM_AFAR = 100;

export interface QrCode {
  /** The code's width in modules (small squares), including the white border. */
  side: number;
  /** The dark modules, as an SVG path. */
  path: string;
  warnings: string[];
}

const isOnlyHere = (link: string): boolean =>
  /^(file:|https?:\/\/(localhost|127(\.\d+){3}|\[::1\])[:/])/.test(link);

/** Throws if the link does not fit in a code. */
export function qrCodeOf(link: string): QrCode {
  const { length } = new TextEncoder().encode(link);
  if (length > MOST_BYTES)
    throw new Error(
      `This link is too long for a QR code: it has ${length.toLocaleString("en-US")} characters, and a code holds 2,952. Share a file instead.`,
    );
  // Allow the lowest error correction, which gives larger squares. A code on a screen
  // is never smudged.
  const code = generate(link, { minCorrectionLevel: correction.L });
  let path = "";
  for (let y = 0; y < code.size; y++)
    for (let x = 0; x < code.size; x++)
      if (code.get(x, y)) path += `M${x + QUIET_ZONE} ${y + QUIET_ZONE}h1v1h-1z`;
  const side = code.size + 2 * QUIET_ZONE;
  const warnings = [
    side > MOST_MODULES_FROM_AFAR &&
      "The link is long, so this code is too dense to scan from afar. Come close, or send the link.",
    isOnlyHere(link) &&
      "This address works only on this computer. Put the site on a host for others to open it.",
  ];
  return { side, path, warnings: warnings.filter((each) => each !== false) };
}
