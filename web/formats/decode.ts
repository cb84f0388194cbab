// Decodes a file's bytes to text, detecting the encoding. All imports go through this file.
import { FormatError } from "../scene/errors.js";

function decodeAs(encoding: string, bytes: Uint8Array, fatal = true): string | undefined {
  try {
    // Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding, { fatal });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 400);
  const zerosAt = (parity: number): number =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (head.length >= 4 && zerosAt(0) > head.length / 5 && zerosAt(1) > head.length / 5) {
    throw new FormatError("The file is UTF-32 or not text at all. Save it as UTF-8.");
  }
  if ((head[0] === 0xff && head[1] === 0xfe) || zerosAt(1) > head.length / 4) return "utf-16le";
  if ((head[0] === 0xfe && head[1] === 0xff) || zerosAt(0) > head.length / 4) return "utf-16be";
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...head))?.[1];
  return declared && !/^utf/i.test(declared) ? declared : undefined;
}

/**
 * Guesses a legacy encoding. In Western text non-ASCII bytes mostly stand alone, while other
 * scripts have long runs of them.
 */
function guessCodePage(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, 1_000_000);
  const high = sample.filter((byte) => byte > 127);
  const lone = sample.filter(
    (byte, i) => byte > 127 && (sample[i - 1] ?? 0) < 128 && (sample[i + 1] ?? 0) < 128,
  );
  const foreign = (encoding: string): string =>
    decodeAs(encoding, sample)?.replace(/\p{ASCII}/gu, "") ?? "";
  if (/[\u3041-\u30ff]{2}/.test(foreign("shift_jis"))) return "shift_jis";
  if (lone.length > high.length / 5) return "windows-1252";
  if (/^[\u0401\u0410-\u0451]+$/.test(foreign("windows-1251"))) return "windows-1251";
  if (/^[\uac00-\ud7a3]+$/.test(foreign("euc-kr"))) return "euc-kr";
  return foreign("gbk") ? "gbk" : "windows-1252";
}

/** The magic numbers at the start of PNG, JPEG, GIF, WebP, AVIF and HEIC files. */
export const PICTURE_MAGIC =
  /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|[^ -~]{2}..ftyp(avi|hei|mif))/s;

const BINARY: readonly [RegExp, string][] = [
  [/^\xd0\xcf/, "an old Excel file. Save it as .xlsx or CSV"],
  [
    /^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar![^ -~]|\(\xb5\/\xfd)/,
    "packed, but not with gzip or ZIP. Unpack it first",
  ],
  [/^.{257}ustar/s, "a tar archive. Unpack it first"],
  [/^(PK[^ -~]{2}|.\x8b[^ -~])/s, "an archive inside an archive. Unpack it first"],
  [
    /^(\x93NUMPY|MATLAB \d|\x80[^ -~]|\x89HDF|PAR1|SQLite format)/,
    "a program's binary data. Have it write the edges as CSV",
  ],
  [PICTURE_MAGIC, "a picture. Open it alone on the page, and paint strokes on it there"],
  [/^%PDF/, "a PDF document. Copy the edges out of it as plain text"],
];

export function decode(bytes: Uint8Array, encoding: string | undefined, notes: string[]): string {
  const head = String.fromCharCode(...bytes.subarray(0, 300));
  const binary = BINARY.find(([magic]) => magic.test(head));
  if (binary) throw new FormatError(`The file is ${binary[1]}.`);
  const known = encoding ?? markedEncoding(bytes);
  const text = decodeAs(known ?? "utf-8", bytes);
  if (text !== undefined) return text;
  if (known) throw new FormatError(`The file cannot be read in the encoding "${known}".`);

  const damaged = decodeAs("utf-8", bytes, false) ?? "";
  const faults = damaged.split("\ufffd");
  const line = (faults[0] ?? "").split("\n").length;
  if (damaged.replace(/[\p{ASCII}\ufffd]/gu, "").length > 2 * faults.length) {
    throw new FormatError("There is a byte that is not UTF-8, in a file that otherwise is.", line);
  }
  const guess = guessCodePage(bytes);
  notes.push(
    `Line ${line} is not UTF-8, so the file was read as ${guess}. If names look wrong, choose another encoding.`,
  );
  return decodeAs(guess, bytes, false) ?? damaged;
}

/**
 * Normalizes line ends, and removes a byte-order mark or a Markdown code fence around the text.
 * Line numbers stay the same.
 */
export function tidy(text: string): string {
  const plain = text.replace(/^\ufeff+/, "").replace(/\r+\n|\r/g, "\n");
  const end = plain.trimEnd();
  if (/^\s*```/.test(plain) && end.endsWith("```")) return end.slice(0, -3).replace(/```.*/, "");
  return plain.endsWith("\x1a") ? plain.slice(0, -1) : plain;
}
