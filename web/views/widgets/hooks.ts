// Hooks through which components use the app, the solver and the browser.

import { createContext, type RefObject } from "preact";
import { useCallback, useContext, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { lendOverlay, takeTaps } from "../../app/actions.js";
import type { App, Taps } from "../../app/app.js";
import type { Channel, Turn } from "../../app/channel.js";
import type { Overlay } from "../../drawing/overlay.js";
import { withGoal } from "../../scene/goal.js";
import { EMPTY_SCENE, type Scene } from "../../scene/scene.js";
import { messageOf } from "../../solver/request.js";
import type { Solution } from "../../solver/types.js";
import { useShell } from "./shell.js";

export const AppContext = createContext<App | undefined>(undefined);
export const useApp = (): App => useContext(AppContext) as App;

/**
 * A scene with only the current graph and precolors. It keeps its identity across all other edits.
 */
export function usePrecoloredGraph(): Scene {
  const { scene } = useApp();
  const { graph, precoloring } = scene;
  // A photo needs the scene's colors too, since its strokes refer to them by index.
  const colors = graph.form === "picture" ? scene.colors : EMPTY_SCENE.colors;
  return useMemo(
    () => ({ ...EMPTY_SCENE, graph, precoloring, colors }),
    [graph, precoloring, colors],
  );
}

/** A scene with only what the solver needs: the graph, the precolors and the problem. */
export function useInstance(): Scene {
  const { problem, rho } = useApp().scene;
  const precolored = usePrecoloredGraph();
  return useMemo(() => withGoal(precolored, { problem, rho }), [precolored, problem, rho]);
}

/**
 * Offers a solution that a view has found to the app, so that the status bar never
 * shows a worse one.
 */
export function useSharedAnswer(found: Solution | undefined): void {
  const { solving } = useApp();
  const instance = useInstance();
  const { phase, best } = solving.outcome;
  useLayoutEffect(() => {
    if (found) solving.consider(instance, found);
  }, [solving, instance, found, phase, best]);
}

/** Shows an overlay on the drawing while the component is mounted. The overlay must be memoized. */
export function useOverlay(overlay: Overlay | undefined): void {
  const app = useApp();
  useLayoutEffect(() => overlay && lendOverlay(app, overlay), [app, overlay, app.documentId]);
}

/** Sends taps on the drawing's vertices to `taps` while the component is mounted. */
export function useTaps(taps: Taps): void {
  const app = useApp();
  const latest = useLatest(taps);
  const [takesPass, takesDrop, takesDigit] = [!!taps.pass, !!taps.drop, !!taps.digit];
  useLayoutEffect(() => {
    const own: Taps = {
      tap: (vertex) => latest.current.tap(vertex),
      digit: takesDigit ? (digit) => latest.current.digit?.(digit) : undefined,
      pass: takesPass ? (vertex) => latest.current.pass?.(vertex) : undefined,
      drop: takesDrop ? (from, to) => latest.current.drop?.(from, to) : undefined,
    };
    return takeTaps(app, own);
  }, [app, takesPass, takesDrop, takesDigit]);
}

export function useChannel(): Channel {
  const [app, { idleChannels }] = [useApp(), useShell()];
  const channel = useMemo(() => idleChannels.pop() ?? app.newChannel(), [app, idleChannels]);
  useLayoutEffect(
    () => () => {
      channel.cancel();
      idleChannels.push(channel);
    },
    [channel, idleChannels],
  );
  return channel;
}

export interface Work<Result> {
  /** The result for the current inputs: the latest partial one, or the final one. */
  result?: Result;
  /** The most recent result, even if it was for earlier inputs. Views show it while they wait. */
  latest?: Result;
  error?: string;
  isWorking: boolean;
  stop(): void;
}

type Task<Result> = (turn: Turn, report: (partial: Result) => void) => Promise<Result>;

/**
 * Runs a task on a solver worker, and again whenever an input changes. To skip the task, pass
 * `isWanted` as false. Do not make `task` itself conditional, since the linter can check `inputs`
 * only against a plain inline function.
 */
export function useWork<Result>(
  task: Task<Result>,
  inputs: unknown[],
  isWanted = true,
): Work<Result> {
  const channel = useChannel();
  const run = useSteady({}, [...inputs, isWanted]);
  const [state, setState] = useState<Omit<Work<Result>, "stop"> & { run?: object }>({
    isWorking: false,
  });
  const settle = (change: Partial<Work<Result>>): void =>
    setState((old) => ({
      ...(old.run === run ? old : { latest: old.latest }),
      isWorking: false,
      ...change,
      run,
    }));
  const start = useLatest((): void => {
    if (isWanted)
      void channel.run(
        (turn) =>
          task(
            turn,
            (result) => turn.isCurrent() && settle({ result, latest: result, isWorking: true }),
          ),
        (result) => settle({ result, latest: result }),
        (error) => settle({ error }),
      );
  });
  useLayoutEffect(() => {
    start.current();
    return () => channel.cancel();
  }, [run]);
  const stop = (): void => {
    channel.cancel();
    settle({});
  };
  return state.run === run
    ? { ...state, stop }
    : { latest: state.latest, isWorking: isWanted, stop };
}

/** Loads a bundle on first use. If that fails, the next component that asks for it tries again. */
export function useLoaded<Part>(load: () => Promise<Part>): { part?: Part; error?: string } {
  const shell = useShell();
  const [state, setState] = useState<{ part?: Part; error?: string }>({
    part: shell.parts.get(load) as Part | undefined,
  });
  useLayoutEffect(() => {
    if (state.part) return;
    shell.load(load).then(
      (part) => setState({ part }),
      (error) => setState({ error: messageOf(error) }),
    );
  }, [shell, load, state.part]);
  return state;
}

/**
 * A ref to the value from the latest render, for callbacks that outlive the render that made them.
 */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}

/**
 * Returns `value` as it was when one of `keys` last changed. This gives a stable identity to a
 * value that is rebuilt on every render.
 */
export function useSteady<Value>(value: Value, keys: unknown[]): Value {
  // biome-ignore lint/correctness/useExhaustiveDependencies: the list is the caller's.
  return useMemo(() => value, keys);
}

export function useListener<Kind extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Kind) => void,
): void {
  const latest = useLatest(listener);
  useLayoutEffect(() => {
    const listen = (event: Event): void => latest.current(event as Kind);
    target.addEventListener(type, listen);
    return () => target.removeEventListener(type, listen);
  }, [target, type]);
}

/** Like useState, but back at `initial` whenever an input changes. */
export function useStateFor<State>(
  initial: State,
  inputs: unknown[],
): [State, (next: State) => void] {
  const owner = useSteady({}, inputs);
  const [held, hold] = useState({ owner, state: initial });
  const set = useCallback((state: State) => hold({ owner, state }), [owner]);
  return [held.owner === owner ? held.state : initial, set];
}

/** Runs an effect when one of `inputs` changes, but not on the first render. */
export function useOnChange(effect: () => void, inputs: unknown[]): void {
  const isFirst = useRef(true);
  useLayoutEffect(() => {
    if (!isFirst.current) effect();
    isFirst.current = false;
    // biome-ignore lint/correctness/useExhaustiveDependencies: the list is the caller's.
  }, inputs);
}

/**
 * Puts a node made outside Preact, such as a D3 drawing, into the page. Returns a ref to set on the
 * element that should hold the node.
 */
export function useDrawn<Holder extends HTMLElement = HTMLDivElement>(
  drawn: Node | null | undefined,
): RefObject<Holder | null> {
  const holder = useRef<Holder>(null);
  useLayoutEffect(() => holder.current?.replaceChildren(...(drawn ? [drawn] : [])), [drawn]);
  return holder;
}

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && target.type !== "range");

/**
 * Scrolls an element's ancestors to show it. Unlike scrollIntoView, it never scrolls a host page.
 */
export function reveal(element: Element | null | undefined): void {
  const MARGIN = 44;
  for (let box = element?.parentElement; element && box?.closest("main"); box = box.parentElement) {
    const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
    const covered = Number.parseFloat(getComputedStyle(box).scrollPaddingBottom) || 0;
    const margin = Math.min(MARGIN, Math.max(0, outer.height - covered - inner.height) / 2);
    const below = Math.max(0, inner.bottom + margin + covered - outer.bottom);
    box.scrollTop += Math.min(below, inner.top - margin - outer.top);
  }
}
