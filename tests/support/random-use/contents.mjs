// Scenes and lessons as text that is equal when a person would call them the same.

const sorted = (_, value) => {
  if (value instanceof Map) return [...value].sort(([a], [b]) => (a < b ? -1 : 1));
  if (value instanceof Uint8Array) return value.join();
  if (!(value instanceof Object) || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
};

function remembering(work) {
  const known = new WeakMap();
  return (value) => {
    if (!(value instanceof Object)) return work(value);
    if (!known.has(value)) known.set(value, work(value));
    return known.get(value);
  };
}

export const textOf = remembering((value) => JSON.stringify(value ?? null, sorted));

/** What edits change, part by part. Choices in views are no edits. */
const partsOf = remembering(({ view: _, viewStates: __, notation: ___, graph, ...rest }) => {
  const { strokes, source, contrast } = graph;
  const parts = source ? { ...rest, graph: source, strokes, contrast } : { ...rest, graph };
  return new Map(Object.entries(parts).map(([name, part]) => [name, textOf(part)]));
});

export const contentOf = remembering((scene) =>
  Array.from(partsOf(scene), ([name, text]) => `${name}: ${text}`)
    .sort()
    .join("; "),
);

export function changedParts(before, after) {
  const [a, b] = [partsOf(before), partsOf(after)];
  return [...new Set([...a.keys(), ...b.keys()])].filter((name) => a.get(name) !== b.get(name));
}

/** What has been chosen in every view, whichever is open. */
export const choicesOf = remembering(({ view, viewStates, notation }) => {
  const states = new Map(viewStates);
  if (view?.step) states.set(view.name, { ...states.get(view.name), step: view.step });
  return textOf([states, notation]);
});

export const draftOf = remembering(({ id, title, steps }) =>
  JSON.stringify([id, title, steps.map((step) => [step.id, step.title, contentOf(step.scene)])]),
);
