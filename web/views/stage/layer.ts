// What the stage asks of the thing that it shows. A graph and a photo each have a layer.

import type { ZoomTransform } from "d3-zoom";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { useLatest } from "../widgets/hooks.js";
import { useShell } from "../widgets/shell.js";
import type { Pointing, Viewport } from "./viewport.js";

export interface Layer {
  /** Its name for a screen reader. */
  description: string;
  /** The factor of one press of a zoom button. */
  zoomStep: number;
  /** Whether a press here is its own, and so must not pan. */
  takesPress(event: Pointing): boolean;
  /** The view has moved, or changed its size. */
  look(transform: ZoomTransform): void;
  fit(): void;
}

export interface LayerProps {
  surface: HTMLElement;
  viewport: Viewport;
  /** Tells the stage of the layer. */
  attach(layer: Layer): void;
}

/** Listens to the surface for as long as the layer is there. */
export type Listen = <Type extends keyof HTMLElementEventMap>(
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => unknown,
) => void;

/** Sets a layer up once. What it has drawn on the surface is removed with it. */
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
