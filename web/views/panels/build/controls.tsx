// The four operations, each as a sentence with menus and a button.

import { labelSymbol } from "../../../drawing/label-symbols.js";
import {
  joined,
  labelsOf,
  type Piece,
  type Pieces,
  renamed,
  united,
  vertexPiece,
} from "../../../lesson/construction.js";
import { inWords } from "../../../wording/phrases.js";
import { type Child, fill, h } from "../../dom.js";

export interface Bench {
  pieces: Pieces;
  unused: readonly string[];
  budget: number;
}

export interface Controls {
  element: HTMLElement;
  show(bench: Bench): void;
  /** Puts a vertex that was tapped in the drawing into the menu that it belongs in. */
  point(vertex: string): void;
}

export const nameOfPiece = ({ labels }: Piece): string =>
  `{${inWords([...labels.keys()], 5).replace(" and ", ", ")}}`;

type Option = readonly [value: string | number, text: string];

/** Keeps the menu's choice if it is still on offer, unless another is preferred. */
function offer(
  select: HTMLSelectElement,
  options: readonly Option[],
  preferred?: string | number,
): void {
  const wanted = String(preferred ?? select.value);
  fill(select, ...options.map(([value, text]) => new Option(text, String(value))));
  if (options.some(([value]) => String(value) === wanted)) select.value = wanted;
  select.disabled = options.length === 0;
}

const labelOptions = (labels: readonly number[]): Option[] =>
  labels.map((label) => [label, labelSymbol(label)]);

/** `act` gets the pieces after a move. The piece that the move made is the last. */
export function buildControls(act: (pieces: Pieces) => void): Controls {
  let bench: Bench = { pieces: [], unused: [], budget: 2 };
  const select = (label: string): HTMLSelectElement =>
    h("select", { "aria-label": label, change: () => refresh() });
  const [vertex, label] = [select("Vertex to add"), select("Its label")];
  const [left, right] = [select("First piece to unite"), select("Second piece to unite")];
  const [joinI, joinJ] = [select("First label to join"), select("Second label to join")];
  const [from, to] = [select("Label to rename"), select("New label")];
  const within = select("Piece to join or rename in");
  const number = (menu: HTMLSelectElement): number => Number(menu.value);
  const pieceIn = (menu: HTMLSelectElement): Piece => bench.pieces[number(menu)] as Piece;
  const replacing = (old: Piece[], piece: Piece): void =>
    act([...bench.pieces.filter((each) => !old.includes(each)), piece]);

  const operation = (name: string, click: () => void): HTMLButtonElement =>
    h("button", { type: "button", class: "operation", click }, name);
  const add = operation("Vertex", () => replacing([], vertexPiece(vertex.value, number(label))));
  const unite = operation("Union", () =>
    replacing([pieceIn(left), pieceIn(right)], united(pieceIn(left), pieceIn(right))),
  );
  const join = operation("Join", () =>
    replacing([pieceIn(within)], joined(pieceIn(within), number(joinI), number(joinJ))),
  );
  const rename = operation("Rename", () =>
    replacing([pieceIn(within)], renamed(pieceIn(within), number(from), number(to))),
  );

  /** Each menu offers only what makes a valid move with the menus before it. */
  function refresh(afterMove = false): void {
    const { pieces, unused, budget } = bench;
    const allLabels = Array.from({ length: budget }, (_, at) => at);
    const allPieces = pieces.map((piece, at): Option => [at, nameOfPiece(piece)]);
    const recent = (back: number): number | undefined =>
      afterMove ? Math.max(0, pieces.length - back) : undefined;
    offer(
      vertex,
      unused.map((name) => [name, name]),
    );
    offer(label, labelOptions(allLabels));
    offer(left, pieces.length > 1 ? allPieces : [], recent(2));
    offer(
      right,
      allPieces.filter(([at]) => at !== number(left)),
      recent(1),
    );
    offer(within, allPieces, recent(1));
    const present = pieces.length > 0 ? labelsOf(pieceIn(within)) : [];
    offer(joinI, labelOptions(present.length > 1 ? present : []));
    offer(
      joinJ,
      labelOptions(present.length > 1 ? present.filter((each) => each !== number(joinI)) : []),
    );
    offer(from, labelOptions(budget > 1 ? present : []));
    offer(to, labelOptions(from.disabled ? [] : allLabels.filter((each) => each !== number(from))));
    add.disabled = vertex.disabled;
    unite.disabled = left.disabled;
    join.disabled = joinI.disabled;
    rename.disabled = from.disabled;
  }

  const row = (...parts: Child[]): HTMLElement => h("div", { class: "move" }, ...parts);
  return {
    element: h(
      "div",
      { class: "moves" },
      row(add, vertex, "with the label", label),
      row(unite, left, "and", right),
      row(h("span", { class: "operation" }, "In the piece"), within),
      row(join, "every", joinI, "to every", joinJ),
      row(rename, "every", from, "to", to),
    ),
    show(next) {
      const afterMove = next.pieces !== bench.pieces;
      bench = next;
      refresh(afterMove);
    },
    point(name) {
      const piece = bench.pieces.findIndex(({ labels }) => labels.has(name));
      if (piece < 0) vertex.value = name;
      else within.value = String(piece);
      refresh();
    },
  };
}
