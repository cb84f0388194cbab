// Unpacks gzip and ZIP incrementally, so that a decompression bomb stops at the size limit,
// whatever size it declares.
import { Gunzip, Unzip, UnzipInflate, unzipSync } from "fflate";
import { FormatError } from "../../scene/errors.js";
import { LIMITS } from "../../scene/limits.js";
import { quoted } from "../../wording/phrases.js";
import { crc32 } from "./checksum.js";

/**
 * The compressed bytes in one step. Deflate expands about 1000 times at most, so a step yields 16
 * MB at most.
 */
const STEP = 16_384;
const MOST_FILES = 1000;

/** Collects the unpacked chunks of several files, and checks their total size against the limit. */
class Unpacked {
  private readonly pieces = new Map<string, Uint8Array[]>();
  private size = 0;

  add(name: string, piece: Uint8Array): void {
    this.size += piece.length;
    if (this.size > LIMITS.fileBytes)
      throw new FormatError(
        `The file unpacks to more than the limit of ${LIMITS.fileBytes / 1e6} MB.`,
      );
    this.pieces.get(name)?.push(piece) ?? this.pieces.set(name, [piece]);
  }

  whole(name: string): Uint8Array {
    const pieces = this.pieces.get(name) ?? [];
    const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const piece of pieces) {
      bytes.set(piece, at);
      at += piece.length;
    }
    return bytes;
  }
}

function feed(bytes: Uint8Array, stream: { push(piece: Uint8Array, isLast: boolean): void }): void {
  for (let at = 0; at < bytes.length; at += STEP)
    stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
}

function orDamaged<Result>(kind: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError(
      `The file is ${kind}, but cut short, damaged or encrypted. Get it again, or unpack it first.`,
    );
  }
}

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

const damaged = (what: string): FormatError =>
  new FormatError(`${what} fails its checksum (CRC), so it is cut short or damaged. Get it again.`);

/**
 * Unpacks gzip, and verifies the checksum and size that end each member. Zero padding after the
 * last member, which tapes and some servers add, is ignored.
 */
export const gunzip = (bytes: Uint8Array): Uint8Array =>
  orDamaged("packed with gzip", () => {
    const [unpacked, view] = [new Unpacked(), viewOf(bytes)];
    let [sum, size] = [0, 0];
    const endsAt = (end: number): boolean =>
      end <= bytes.length &&
      view.getUint32(end - 8, true) === sum &&
      view.getUint32(end - 4, true) === size;
    const stream = new Gunzip((piece) => {
      [sum, size] = [crc32(piece, sum), size + piece.length];
      unpacked.add("", piece);
    });
    stream.onmember = (start) => {
      if (!endsAt(start)) throw damaged("The gzip file");
      [sum, size] = [0, 0];
    };
    const filled = bytes.findLastIndex(Boolean) + 1;
    feed(bytes.subarray(0, filled), { push: (piece) => stream.push(piece) });
    // The 8-byte trailer may itself end in zeros, so try each possible end of the file.
    if (!Array.from({ length: 10 }, (_, zeros) => filled + zeros).some(endsAt))
      throw damaged("The gzip file");
    return unpacked.whole("");
  });

const METHODS: Record<number, string> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "XZ",
  98: "PPMd",
  99: "AES encryption",
};

/**
 * Reads each file's CRC from the ZIP's central directory, in order, since fflate does not expose
 * them.
 */
function checksumsIn(bytes: Uint8Array, count: number): number[] {
  const view = viewOf(bytes);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  const isWide = end >= 20 && view.getUint32(end - 20, true) === 0x07064b50;
  let at = view.getUint32(isWide ? view.getUint32(end - 12, true) + 48 : end + 16, true);
  return Array.from({ length: count }, () => {
    const start = at;
    at += 46 + [28, 30, 32].reduce((sum, field) => sum + view.getUint16(start + field, true), 0);
    if (view.getUint16(start + 8, true) & 1)
      throw new FormatError("The archive is encrypted. Unpack it with its password first.");
    return view.getUint32(start + 16, true);
  });
}

export const unzip = (bytes: Uint8Array): Map<string, Uint8Array> =>
  orDamaged("a ZIP archive or a spreadsheet", () => {
    const names: string[] = [];
    unzipSync(bytes, {
      filter({ name, compression }) {
        if (names.push(name) > MOST_FILES)
          throw new FormatError(`The archive holds more than the limit of ${MOST_FILES} files.`);
        if (compression !== 0 && compression !== 8)
          throw new FormatError(
            `${quoted(name)} is packed with ${METHODS[compression] ?? `method ${compression}`}, which cannot be read here. Unpack the archive first.`,
          );
        return false;
      },
    });
    const checksums = checksumsIn(bytes, names.length);
    const unpacked = new Unpacked();
    const stream = new Unzip((file) => {
      file.ondata = (error, piece) => {
        if (error) throw error;
        unpacked.add(file.name, piece);
      };
      file.start();
    });
    stream.register(UnzipInflate);
    feed(bytes, stream);
    return new Map(
      names.map((name, at) => {
        const content = unpacked.whole(name);
        if (crc32(content) !== checksums[at]) throw damaged(`${quoted(name)} in the archive`);
        return [name.replaceAll("\\", "/").replace(/^(\.?\/)+/, ""), content];
      }),
    );
  });
