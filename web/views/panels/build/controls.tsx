// The Build view's controls. Tapping labels adds a vertex, or does a union, join or rename.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { announce } from "../../../app/actions.js";
import { labelSymbol } from "../../../drawing/label-symbols.js";
import {
  having,
  labelsOf,
  type Piece,
  type Pieces,
  pieceOf,
} from "../../../lesson/construction.js";
import type { BuildMove } from "../../../solver/structure-types.js";
import { tintOf } from "../../../telling/build/feedback.js";
import { inWords } from "../../../wording/phrases.js";
import { Button, Group } from "../../widgets/controls.js";
import { useApp, useTaps } from "../../widgets/hooks.js";

interface Props {
  pieces: Pieces;
  vertices: readonly string[];
  budget: number;
  /** The vertex that was tapped first in a move that takes two taps. It stands for its label. */
  held: string | undefined;
  hold(vertex: string | undefined): void;
  act(move: BuildMove): void;
}

export function BuildControls({ pieces, vertices, budget, held, hold, act }: Props) {
  const app = useApp();
  const symbol = (label: number): string => labelSymbol(label, app.scene.notation);
  const [brush, setBrush] = useState(0);
  const labelOf = (vertex = ""): number | undefined => pieceOf(pieces, vertex)?.labels.get(vertex);
  const [heldLabel, newLabel] = [labelOf(held), Math.min(brush, budget - 1)];

  /** Joins the two vertices' labels if they are in one piece, and otherwise unites their pieces. */
  function connect(vertex: string, other: string): void {
    const [i, j] = [labelOf(vertex), labelOf(other)];
    if (i === undefined || j === undefined) hold(undefined);
    else if (pieceOf(pieces, vertex) !== pieceOf(pieces, other))
      act({ kind: "union", vertex, other });
    else if (i !== j) act({ kind: "join", vertex, i: i + 1, j: j + 1 });
    else hold(undefined);
  }
  function tap(vertex: string): void {
    if (labelOf(vertex) === undefined) act({ kind: "vertex", vertex, label: newLabel + 1 });
    else if (held === undefined) hold(vertex);
    else connect(held, vertex);
  }
  function choose(label: number): void {
    if (held === undefined || heldLabel === undefined) setBrush(label);
    else if (label === heldLabel) hold(undefined);
    else act({ kind: "rename", vertex: held, i: heldLabel + 1, j: label + 1 });
  }
  function digit(number: number): void {
    if (number < 1 || number > budget) return;
    if (held === undefined) announce(app, `New vertices get ${symbol(number - 1)}.`);
    choose(number - 1);
  }
  useTaps({ tap, digit, drop: connect });

  // A move may remove the focused button. Move the focus to the last piece in that case.
  const box = useRef<HTMLDivElement>(null);
  const hadFocus = box.current?.matches(":focus-within");
  useLayoutEffect(() => {
    if (hadFocus && document.activeElement === document.body)
      box.current?.querySelector<HTMLElement>(".pieces li:last-child button")?.focus();
  });
  const pieceButtons = (piece: Piece) => (
    <li translate={false} style={{ background: tintOf(piece, vertices) }}>
      {labelsOf(piece).map((label) => {
        const members = having(piece, label);
        return (
          <Button aria-pressed={members.includes(held ?? "")} onClick={() => tap(members[0] ?? "")}>
            {symbol(label)}
            {app.scene.notation && ":"} {inWords(members, 5).replace(" and ", ", ")}
          </Button>
        );
      })}
    </li>
  );
  const purpose = heldLabel === undefined ? "New vertices get" : `Rename ${symbol(heldLabel)} to`;
  return (
    <div ref={box} class="moves">
      <Group class="move" label={purpose}>
        <span class="purpose">{purpose}</span>
        {Array.from({ length: budget }, (_, label) => (
          <Button
            class="square"
            aria-pressed={heldLabel === undefined && label === newLabel}
            onClick={() => choose(label)}
          >
            {symbol(label)}
          </Button>
        ))}
      </Group>
      {pieces.length > 0 && (
        <ul class="pieces" aria-label="Pieces">
          {pieces.map(pieceButtons)}
        </ul>
      )}
    </div>
  );
}
