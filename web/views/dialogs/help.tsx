import { CARRIED, LICENSES_ADDRESS } from "../sharing/carried.js";

const Keys = ({ all }: { all: [keys: string, effect: string][] }) => (
  <dl class="keys">{all.flatMap(([keys, effect]) => [<dt>{keys}</dt>, <dd>{effect}</dd>])}</dl>
);

const Licenses = () =>
  CARRIED.licenses ? (
    <details>
      <summary>Licenses of the libraries used</summary>
      <pre>{JSON.parse(CARRIED.licenses)}</pre>
    </details>
  ) : (
    <p>
      <a href={LICENSES_ADDRESS}>Licenses of the libraries used</a>
    </p>
  );

export const Help = () => (
  <>
    <p>
      Square vertices are precolored. The solver colors the round ones to make as many vertices, or
      edges, happy as possible. “Proven optimal” means that no coloring does better, and “Why not
      more?” shows the reason.
    </p>
    <p>
      The slider beside “Happy vertices” lets a share of the neighbors be enough. A tag such as 3/5
      then says how many match, and the small plot shows the best score for every share.
    </p>
    <h3>Mouse and touch</h3>
    <p>
      With Draw, tap an empty spot for a vertex. Tap two vertices, or drag one onto another, for an
      edge. Pick a color and tap a vertex to precolor it. Drag the background to pan; scroll or
      pinch to zoom. Nothing needs a drag: a selected vertex has a Move button, and once you have
      zoomed, a tap on the background with Select goes there.
    </p>
    <h3>Keyboard, in the drawing</h3>
    <Keys
      all={[
        ["Arrows, [ and ]", "Go to another vertex"],
        ["E, Shift + E", "Turn to the vertex's next or previous edge"],
        ["G", "Go along that edge"],
        ["N", "Add a vertex"],
        ["Enter", "Tap the vertex or the edge; on a second vertex, join them"],
        ["1 to 9, 0", "Paint, clear"],
        ["F2, or a double click", "Rename the vertex"],
        ["Shift + arrows", "Move the vertex"],
        ["Delete", "Delete the vertex or the edge"],
        ["+, −, F", "Zoom, fit"],
        ["Ctrl + Z, Ctrl + Y", "Undo, redo"],
      ]}
    />
    <h3>On a picture</h3>
    <p>
      Pick a color and drag to paint a stroke. A quick answer comes first, from a smaller copy.
      “Proven optimal” means the cheapest borders for these strokes; the solver knows nothing of
      objects. Zoom in for a finer brush. Two fingers, or Pan, move the picture.
    </p>
    <Keys
      all={[
        ["Arrows", "Move the brush"],
        ["Enter, Shift + arrows", "Paint a dot, or a stroke"],
        ["1 to 9, 0", "Choose a color, or the eraser"],
      ]}
    />
    <h3>Keyboard, while an algorithm is shown</h3>
    <Keys
      all={[
        ["Page Down, →, Space", "Next step"],
        ["Page Up, ←", "Step back"],
        ["↑, ↓ in a table", "Select another row"],
      ]}
    />
    <h3>About</h3>
    <p>
      The clique-width and interval algorithms and the reduction are from Ivan Bliznets and Danil
      Sagunov, “Maximizing Happiness in Graphs of Bounded Clique-Width”. Everything runs in your
      browser.
    </p>
    <Licenses />
  </>
);
