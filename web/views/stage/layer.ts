// The interface between the stage and what it draws. Graphs and photos each have a `Layer`.

import type { ZoomTransform } from "d3-zoom";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { useLatest } from "../widgets/hooks.js";
import { useShell } from "../widgets/shell.js";
import type { Pointing, Viewport } from "./viewport.js";

export interface Layer {
  /** The drawing's accessible name, for screen readers. */
  description: string;
  /** The zoom factor for one press of a zoom button. */
  zoomStep: number;
  /** Whether the layer handles a press at this position itself, so that it must not start a pan. */
  takesPress(event: Pointing): boolean;
  /** Called when the view is panned, zoomed or resized. */
  look(transform: ZoomTransform): void;
  fit(): void;
}

export interface LayerProps {
  surface: HTMLElement;
  viewport: Viewport;
  /** Registers the layer with the stage. */
  attach(layer: Layer): void;
}

/** Adds an event listener to the surface, which is removed when the layer unmounts. */
export type Listen = <Type extends keyof HTMLElementEventMap>(
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => unknown,
) => void;

/**
 * Creates a layer on mount. On unmount, removes its listeners and all that it drew on the surface.
 */
export function useLayer({ surface, attach }: LayerProps, open: (listen: Listen) => Layer): void {
  const setUp = useLatest((listen: Listen) => attach(open(listen)));
  useLayoutEffect(() => {
    const lifetime = new AbortController();
    const options = { signal: lifetime.signal, passive: false };
    setUp.current((type, listener) => surface.addEventListener(type, listener, options));
    return () => {
      lifetime.abort();
      surface.replaceChildren();
    };
  }, [surface]);
}

/** Puts a figure on the stage, above the drawing. */
export function useStageFigure(figure: VNode | undefined): void {
  const shell = useShell();
  useLayoutEffect(() => {
    shell.figure = figure;
    return () => {
      shell.figure = undefined;
    };
  }, [shell, figure]);
}
