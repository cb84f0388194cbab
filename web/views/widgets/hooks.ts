// How components reach the app, the solver and the browser.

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

/** The scene's graph and precolors alone. The other fields are blank, so no other edit changes it. */
export function usePrecoloredGraph(): Scene {
  const { scene } = useApp();
  const { graph, precoloring } = scene;
  // A photo's strokes name their colors by places in the palette.
  const colors = graph.form === "picture" ? scene.colors : EMPTY_SCENE.colors;
  return useMemo(
    () => ({ ...EMPTY_SCENE, graph, precoloring, colors }),
    [graph, precoloring, colors],
  );
}

/** What the solver is asked: the precolored graph and the goal. The other fields are blank. */
export function useInstance(): Scene {
  const { problem, rho } = useApp().scene;
  const precolored = usePrecoloredGraph();
  return useMemo(() => withGoal(precolored, { problem, rho }), [precolored, problem, rho]);
}

/** Passes a view's own answer to the present instance on, so that the status never says less. */
export function useSharedAnswer(found: Solution | undefined): void {
  const { solving } = useApp();
  const instance = useInstance();
  const { phase, best } = solving.outcome;
  useLayoutEffect(() => {
    if (found) solving.consider(instance, found);
  }, [solving, instance, found, phase, best]);
}

/** Lays an overlay over the drawing while the component is shown. It must be memoized. */
export function useOverlay(overlay: Overlay | undefined): void {
  const app = useApp();
  useLayoutEffect(() => overlay && lendOverlay(app, overlay), [app, overlay, app.documentId]);
}

/** Takes the taps on the drawing's vertices while the component is shown. */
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
  /** For the present inputs: the last that was reported, or the final one. */
  result?: Result;
  /** The same for any inputs, to show until the new one comes. */
  latest?: Result;
  error?: string;
  isWorking: boolean;
  stop(): void;
}

type Task<Result> = (turn: Turn, report: (partial: Result) => void) => Promise<Result>;

/**
 * Runs a task on a solver's worker, and again whenever an input changes. The linter checks the
 * inputs only against a function that is written in place, so a condition goes in `isWanted`.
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

/** Fetches a part of the page on first use. After a failure, the next use tries again. */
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

/** The value of the last render, for a callback that outlives it. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}

/** The value as it was when a key last changed. For one that is made anew with the same content. */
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

/** Runs after a change of an input, but not at first. */
export function useOnChange(effect: () => void, inputs: unknown[]): void {
  const isFirst = useRef(true);
  useLayoutEffect(() => {
    if (!isFirst.current) effect();
    isFirst.current = false;
    // biome-ignore lint/correctness/useExhaustiveDependencies: the list is the caller's.
  }, inputs);
}

/** Puts an element that D3 or a canvas has drawn into the one that gets the returned ref. */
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

/** Scrolls the boxes around an element to show it. An embed's host page stays where it is. */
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
