// Presents a finished run of a dynamic program in the chosen notation, without solving again.
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Notation } from "../../../scene/scene.js";
import type { Run } from "../../../telling/tables/telling.js";
import type { Work } from "../../widgets/hooks.js";
import type { Prepared } from "../tables/stepper.js";

/** A run that can be shown in either notation, or a message to show if the program cannot run. */
export type Tellable<State> = { runIn(notation: Notation): Run<State> } | { instead: VNode };

export function useRunIn<State>(
  notation: Notation,
  { result: found, latest: _, ...work }: Work<Tellable<State>>,
): Work<Prepared<State>> {
  const result = useMemo(
    () => (found && "runIn" in found ? { run: found.runIn(notation) } : found),
    [found, notation],
  );
  return { ...work, result };
}
