// nauty's graph6 and sparse6: one graph a line, six bits to a character.
import { FormatError } from "../../scene/errors.js";
import { counted } from "../../wording/phrases.js";
import { GraphBuilder } from "./builder.js";
import type { Contents, ReadContext, Reader } from "./reader.js";

class Bits {
  private at = 0;
  constructor(private readonly text: string) {}

  get left(): number {
    return 6 * this.text.length - this.at;
  }

  take(count: number): number {
    let value = 0;
    for (const end = this.at + count; this.at < end; this.at++) {
      value =
        2 * value +
        (((this.text.charCodeAt(Math.floor(this.at / 6)) - 63) >> (5 - (this.at % 6))) & 1);
    }
    return value;
  }

  takeSize(): number {
    const first = this.take(6);
    if (first < 63) return first;
    const second = this.take(6);
    return second < 63 ? second * 4096 + this.take(12) : this.take(36);
  }
}

const linesOf = (text: string): string[] =>
  text
    .replace(/>>(graph6|sparse6)<</g, "")
    .split("\n")
    .map((line) => line.trim());

function isGraph6(line: string): boolean {
  if (!/^[?-~]+$/.test(line)) return false;
  const bits = new Bits(line);
  const n = bits.takeSize();
  return bits.left === 6 * Math.ceil((n * (n - 1)) / 12);
}

const isSparse6 = (line: string): boolean => /^:[?-~]+$/.test(line);

const isDigraph6 = (line: string): boolean => /^(>>digraph6<<)?&[?-~]+$/.test(line);

function readDense(bits: Bits, n: number, builder: GraphBuilder): void {
  for (let v = 1; v < n; v++) {
    for (let u = 0; u < v; u++) if (bits.take(1)) builder.edge(String(u), String(v));
  }
}

function readSparse(bits: Bits, n: number, builder: GraphBuilder): void {
  const width = n > 1 ? 32 - Math.clz32(n - 1) : 1;
  for (let v = 0; bits.left > width; ) {
    v += bits.take(1);
    const x = bits.take(width);
    if (x >= n || v >= n) return;
    if (x > v) v = x;
    else builder.edge(String(x), String(v));
  }
}

function read(text: string, context: ReadContext): Contents {
  const lines = linesOf(text);
  const at = lines.findIndex((line) => line !== "");
  const first = lines[at] ?? "";
  const sparse = isSparse6(first);
  if (isDigraph6(first) || /^;[?-~]+$/.test(first))
    throw new FormatError(
      isDigraph6(first)
        ? "This is digraph6, for directed graphs. Convert it with nauty's underlyingg."
        : "This is incremental sparse6. Convert it with nauty's copyg -s.",
      at + 1,
    );
  if (!sparse && !isGraph6(first))
    throw new FormatError("This is neither graph6 nor sparse6, or it is cut short.", at + 1);
  const builder = new GraphBuilder(context);
  const bits = new Bits(sparse ? first.slice(1) : first);
  const n = bits.takeSize();
  builder.declare(n, at + 1, 0);
  (sparse ? readSparse : readDense)(bits, n, builder);
  const further = lines.filter((line) => line !== "").length - 1;
  if (further > 0)
    context.notes.push(`Read the first graph and ignored ${counted(further, "further one")}.`);
  return builder.finish();
}

function detector(name: string, fits: (line: string) => boolean): Reader["isMarked"] {
  return (text) => {
    const lines = linesOf(text).filter((line) => line !== "");
    return text.includes(`>>${name}<<`) || (lines.length > 0 && lines.every(fits));
  };
}

export const graph6: Reader = {
  name: "graph6",
  label: "graph6",
  isMarked: detector("graph6", (line) => isGraph6(line) || isDigraph6(line)),
  read,
};
export const sparse6: Reader = {
  name: "sparse6",
  label: "sparse6",
  isMarked: detector("sparse6", isSparse6),
  read,
};
