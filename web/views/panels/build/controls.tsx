// The four operations, each as a sentence with menus and a button.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { labelSymbol } from "../../../drawing/label-symbols.js";
import { labelsOf, type Piece, type Pieces } from "../../../lesson/construction.js";
import type { BuildMove } from "../../../solver/structure-types.js";
import { inWords } from "../../../wording/phrases.js";
import { Button, Menu, type Option } from "../../widgets/controls.js";
import { useApp, useOnChange, useStateFor } from "../../widgets/hooks.js";

export const nameOfPiece = ({ labels }: Piece): string =>
  `{${inWords([...labels.keys()], 5).replace(" and ", ", ")}}`;

const labelOptions = (labels: readonly number[]): Option<number>[] =>
  labels.map((label) => [label, labelSymbol(label)]);

/** A menu that keeps its choice while that is on offer, and else takes the first. */
function menuOf<Value extends string | number>(
  label: string,
  options: readonly Option<Value>[],
  [wanted, choose]: [Value | undefined, (value: Value) => void],
) {
  const [value] = options.find(([each]) => each === wanted) ?? options[0] ?? [];
  return { value, menu: <Menu label={label} value={value} options={options} onChoose={choose} /> };
}

interface Props {
  pieces: Pieces;
  unused: readonly string[];
  budget: number;
  act(move: BuildMove): void;
}

/** Each menu offers only what makes a valid move with the menus before it. */
export function BuildControls({ pieces, unused, budget, act }: Props) {
  const allLabels = Array.from({ length: budget }, (_, at) => at);
  const allPieces = pieces.map((piece, at): Option<number> => [at, nameOfPiece(piece)]);
  const [vertexState, withinState] = [useState<string>(), useStateFor(pieces.length - 1, [pieces])];
  const vertex = menuOf(
    "Vertex to add",
    unused.map((name) => [name, name]),
    vertexState,
  );
  const label = menuOf("Its label", labelOptions(allLabels), useState<number>());
  const left = menuOf(
    "First piece to unite",
    pieces.length > 1 ? allPieces : [],
    useStateFor(pieces.length - 2, [pieces]),
  );
  const right = menuOf(
    "Second piece to unite",
    allPieces.filter(([at]) => pieces.length > 1 && at !== left.value),
    useStateFor(pieces.length - 1, [pieces]),
  );
  const within = menuOf("Piece to join or rename in", allPieces, withinState);
  const [first, second, piece] = [left, right, within].map(({ value }) => pieces[value ?? -1]);
  const present = piece ? labelsOf(piece) : [];
  const joinable = present.length > 1 ? present : [];
  const joinI = menuOf("First label to join", labelOptions(joinable), useState<number>());
  const joinJ = menuOf(
    "Second label to join",
    labelOptions(joinable.filter((each) => each !== joinI.value)),
    useState<number>(),
  );
  const from = menuOf(
    "Label to rename",
    labelOptions(budget > 1 ? present : []),
    useState<number>(),
  );
  const to = menuOf(
    "New label",
    labelOptions(piece ? allLabels.filter((each) => each !== from.value) : []),
    useState<number>(),
  );

  // A vertex that is tapped in the drawing goes into the menu that it belongs in.
  const { selection } = useApp().controls;
  useOnChange(() => {
    if (selection?.length !== 1) return;
    const holder = pieces.findIndex(({ labels }) => labels.has(selection[0]));
    if (holder < 0) vertexState[1](selection[0]);
    else withinState[1](holder);
  }, [selection]);
  // A button that a move has disabled must not take the keyboard's place with it.
  const box = useRef<HTMLDivElement>(null);
  const focused = document.activeElement;
  useLayoutEffect(() => {
    if (box.current?.closest(".view")?.contains(focused) && focused?.matches(":disabled"))
      box.current.querySelector<HTMLElement>("button:enabled")?.focus();
  });

  function operation(name: string, isPossible: boolean, move: BuildMove) {
    const apply = (): void => act(move);
    return (
      <Button class="primary operation" disabled={!isPossible} onClick={apply}>
        {name}
      </Button>
    );
  }
  const memberOf = (each?: Piece): string => [...(each?.labels.keys() ?? [])][0] ?? "";
  const inPiece = (kind: "join" | "rename", i = 0, j = 0): BuildMove => ({
    kind,
    vertex: memberOf(piece),
    i: i + 1,
    j: j + 1,
  });
  return (
    <div ref={box} class="moves">
      <div class="move">
        {operation("Vertex", unused.length > 0, {
          kind: "vertex",
          vertex: vertex.value ?? "",
          label: (label.value ?? 0) + 1,
        })}
        {vertex.menu} with the label {label.menu}
      </div>
      <div class="move">
        {operation("Union", !!second, {
          kind: "union",
          vertex: memberOf(first),
          other: memberOf(second),
        })}
        {left.menu} and {right.menu}
      </div>
      <div class="move">
        <span class="operation">In the piece</span>
        {within.menu}
      </div>
      <div class="move">
        {operation("Join", joinJ.value !== undefined, inPiece("join", joinI.value, joinJ.value))}
        every {joinI.menu} to every {joinJ.menu}
      </div>
      <div class="move">
        {operation("Rename", to.value !== undefined, inPiece("rename", from.value, to.value))}
        every {from.menu} to {to.menu}
      </div>
    </div>
  );
}
