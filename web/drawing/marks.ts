// Decides how each vertex and edge looks. All renderers share this.

import { countsEdges } from "../solver/problems.js";
import { tagsOn } from "./annotations.js";
import type { Overlay } from "./overlay.js";
import type { Dot, Picture, Stroke } from "./picture.js";

export interface VertexMark {
  fill: string;
  text: string;
  square: boolean;
  mood: "happy" | "unhappy" | "plain";
  ring: "selected" | "cursor" | "marked" | undefined;
  faded: boolean;
  tagged: boolean;
  crossed: boolean;
}

export interface EdgeMark {
  mood: "happy" | "unhappy" | "plain";
  marked: boolean;
  faded: boolean;
}

export interface Marks {
  vertex(dot: Dot): VertexMark;
  edge(stroke: Stroke): EdgeMark;
}

const moodOf = (happy: boolean | undefined): VertexMark["mood"] =>
  happy === undefined ? "plain" : happy ? "happy" : "unhappy";

/** The neighbors of a vertex whose color differs from its own. */
export function culpritsOf({ strokes }: Picture, name: string): string[] {
  return strokes.flatMap(({ from, to, happy }) =>
    happy !== false ? [] : from.name === name ? [to.name] : to.name === name ? [from.name] : [],
  );
}

/** The user's selection and keyboard cursor. Exports have neither. */
export interface Attention {
  selection?: readonly string[];
  cursor?: string;
  /** The neighbor of the cursor's vertex whose edge the user has picked with the keyboard. */
  edgeTo?: string;
}

export function marksFor(
  picture: Picture,
  overlay: Overlay,
  { selection, cursor, edgeTo }: Attention = {},
): Marks {
  const { marked, marksEdge, showsVertex, showsEdge, smiling } = overlay;
  const tags = tagsOn(picture, overlay);
  const crossed = new Set(overlay.crossedVertices);
  const [u, v] = selection ?? [];
  const chosen = v === undefined ? u : undefined;
  // When an unhappy vertex is selected, its neighbors of other colors get a ring. They do not if
  // the view has its own legend, which may give rings another meaning.
  const blames =
    chosen !== undefined &&
    !overlay.legend &&
    picture.dots.some(({ name, happy }) => name === chosen && !happy);
  const culprits = new Set(blames ? culpritsOf(picture, chosen) : []);
  const ringOf = (name: string): VertexMark["ring"] => {
    if (name === chosen) return "selected";
    if (name === cursor) return "cursor";
    return culprits.has(name) || marked?.has(name) ? "marked" : undefined;
  };
  const vertexMood = ({ name, happy }: Dot): VertexMark["mood"] => {
    if (smiling) return smiling.has(name) ? "happy" : "plain";
    return countsEdges(picture.scene.problem) ? "plain" : moodOf(happy);
  };
  return {
    vertex: (dot) => ({
      fill: dot.precolored ? dot.swatch.strong : dot.swatch.soft,
      text: dot.swatch.letter,
      square: dot.precolored,
      mood: vertexMood(dot),
      ring: ringOf(dot.name),
      faded: showsVertex?.(dot.name) === false,
      tagged: tags.has(dot.name),
      crossed: crossed.has(dot.name),
    }),
    edge({ from: { name: a }, to: { name: b }, happy }) {
      const isSelected = (a === u && b === v) || (a === v && b === u);
      const isBlamed = (a === chosen && culprits.has(b)) || (b === chosen && culprits.has(a));
      const isAhead = (a === cursor && b === edgeTo) || (b === cursor && a === edgeTo);
      const faded = showsEdge?.(a, b) === false;
      return {
        mood: faded ? "plain" : moodOf(happy),
        marked: isSelected || isBlamed || isAhead || !!marksEdge?.(a, b),
        faded,
      };
    },
  };
}
