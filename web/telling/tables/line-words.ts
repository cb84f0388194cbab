// Text about a table's lines, shared by all the dynamic programs. A line is a candidate row, which
// is either kept or removed.
import type { LegendEntry } from "../../drawing/legend.js";
import type { Table, TableLine, VertexPick } from "../../solver/table-types.js";
import { counted } from "../../wording/phrases.js";
import { type Chip, listed, named, namedEdge, names, say, type Words } from "../prose.js";
import type { Telling } from "./telling.js";

export const CLAIMS: LegendEntry = ["smile", "claims to be happy"];
export const BROKEN: LegendEntry = ["cross", "breaks a claim"];

export const coloringOfLine = ({ coloring }: TableLine<unknown>): Map<string, string> =>
  new Map(Object.entries(coloring));

/**
 * How a line's value is computed, such as "2 + 1 = 3", or only the value if nothing is added. Empty
 * for an impossible line.
 */
export function arithmeticOf<State>(line: TableLine<State>, telling: Telling<State>): string {
  if (!("value" in line)) return "";
  if (telling.isAsked?.(line)) return "?";
  const plainGain = line.gain === 0 ? "" : `${line.gain > 0 ? "+" : "−"} ${Math.abs(line.gain)}`;
  const gain = telling.gain?.(line) ?? plainGain;
  const inherited = line.from.map(({ value }) => value).join(" + ");
  if (line.from.length === 0 || (line.from.length === 1 && gain === "")) return String(line.value);
  return `${`${inherited} ${gain}`.trim()} = ${line.value}`;
}

/** Why a line was removed, short enough for its place in the table. */
export function shortReason(line: TableLine<unknown>): Words {
  switch (line.fate) {
    case "kept":
      return "";
    case "beaten":
      return `${line.by.value > line.value ? "beaten by" : "ties with"} kept row ${line.by.row + 1}`;
    case "broken":
      return say`${namedEdge(line.conflict)} breaks a claim`;
    case "clash":
      return say`${names(line.conflict)} clash`;
  }
}

export function longReason<State>(line: TableLine<State>, { likeness }: Telling<State>): Words {
  if (line.fate === "kept") return "";
  if (line.fate === "beaten") {
    const { row, value } = line.by;
    const compared = value > line.value ? `${value} against ${line.value}` : `${value} as well`;
    return say`Removed: row ${row + 1} ${likeness}, and it has ${compared}.`;
  }
  const [claimant, other] = line.conflict;
  if (line.fate === "broken")
    return say`Removed: ${named(claimant)} claims to be happy, but its neighbor ${named(other)} has another color.`;
  return say`Removed: ${names(line.conflict)} claim to be happy in different colors. They share a label, so they will get the same new neighbor, and it cannot match both.`;
}

export function describeCounts({ counts }: Table<unknown>, sameness = "the same"): string {
  const removals = [
    counts.impossible > 0 && `${counts.impossible} had a claim that cannot hold (✕)`,
    counts.beaten > 0 && `${counts.beaten} lost to a row that remembers ${sameness} (≤)`,
  ].filter(Boolean);
  if (removals.length === 0) return `${counted(counts.kept, "row")}; none was removed.`;
  return `${counts.lines} tried, ${counted(counts.kept, "row")} kept: ${removals.join(", and then ")}.`;
}

/**
 * Describes choices of colors, with one phrase per color: "a and b take A and claim to be happy".
 */
export function describePicks(picks: readonly VertexPick[], chip: Chip): Words {
  const phrases = [...new Set(picks.map(({ color }) => color))].map((color) => {
    const alike = picks.filter((pick) => pick.color === color);
    const ending = alike.length === 1 ? "s" : "";
    const claim = alike[0]?.claims && ` and claim${ending} to be happy`;
    return say`${names(alike.map(({ vertex }) => vertex))} take${ending} ${chip(color)}${claim}`;
  });
  return listed(phrases);
}

export function describeClaims({ counted: claimants }: TableLine<unknown>, where: string): Words {
  if (claimants.length === 0) return `No vertex ${where} claims to be happy, so the count is 0.`;
  const [subject, verb] = claimants.length === 1 ? ["Vertex", "claims"] : ["Vertices", "claim"];
  return say`${subject} ${names(claimants, 12)} ${verb} to be happy, which makes ${counted(claimants.length, "claim")}.`;
}

export const titleOfLine = (line: TableLine<unknown>): string =>
  line.fate === "kept" ? `Row ${line.row + 1}` : "A removed row";
