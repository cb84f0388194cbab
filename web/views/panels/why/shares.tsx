// The table for an upper bound by shares: what each free vertex would collect in each color.

import type { Shares } from "../../../solver/explain-types.js";
import { named, paragraph, say } from "../../../telling/prose.js";
import { describeCell } from "../../../telling/why/shares.js";
import { grainOf, type Subject, thingOf, thingsOf } from "../../../telling/why/subject.js";
import { amount } from "../../../wording/phrases.js";
import { Button, Scroller, Table } from "../../widgets/controls.js";

interface Props {
  subject: Subject;
  shares: Shares;
  cell?: number;
  /** Selects a cell. It is absent in a printed table. */
  choose?(cell: number | undefined): void;
}

export function SharesTable({ subject, shares, cell, choose }: Props) {
  const { colors } = subject.explanation;
  const { loads, scale, certain } = shares;
  const members =
    subject.scene.problem === "mhv" ? "it and its neighbors, if they are free" : "its free ends";
  const cellOf = (load: number, own: number) => (
    <td>
      <Button
        class="quiet"
        aria-pressed={own === cell}
        disabled={!choose}
        onClick={() => choose?.(own === cell ? undefined : own)}
      >
        {amount(load, scale)}
      </Button>
    </td>
  );
  return (
    <>
      {paragraph(
        "",
        `For each color, the worth of each ${thingOf(subject)} is split in advance among ${members}.`,
        `A vertex collects its shares for the one color that it takes. If the ${thingOf(subject)} is happy they all take the same color, so its whole worth is collected.`,
        "No coloring can thus score more than the vertices collect at their most.",
        certain > 0 &&
          `To that add ${certain} for the ${thingsOf(subject)} that are happy in any case.`,
        `A score ${grainOf(subject)}, so the sum is rounded down.`,
      )}
      {choose && (
        <p class="cell-story" aria-live="polite">
          {say`${cell === undefined ? "Select a number to see which shares make it up." : describeCell(subject, shares, cell)}`}
        </p>
      )}
      <Scroller label="Shares">
        <Table
          class="loads"
          headings={["Vertex", ...colors.map((color) => say`In ${subject.chip(color)}`), "Most"]}
        >
          {loads.map(({ vertex, byColor, largest }, row) => (
            <tr>
              <th scope="row">{named(vertex)}</th>
              {byColor.map((load, column) => cellOf(load, row * colors.length + column))}
              <td class="value">{amount(largest, scale)}</td>
            </tr>
          ))}
        </Table>
      </Scroller>
    </>
  );
}
