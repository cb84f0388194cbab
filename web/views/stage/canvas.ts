// Shared by the graph and photo canvases: sizing, theme colors and scheduling repaints.

/** A cleared canvas, with a 2D context (`pen`) whose units are CSS pixels. */
export interface Sheet {
  pen: CanvasRenderingContext2D;
  width: number;
  height: number;
  /** The value of a CSS property, such as "--paper". */
  theme(name: string): string;
}

function sheetOf(canvas: HTMLCanvasElement): Sheet | undefined {
  const [pen, box] = [canvas.getContext("2d"), canvas.parentElement];
  if (!pen || !box) return undefined;
  const { clientWidth: width, clientHeight: height } = box;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.textAlign = "center";
  const style = getComputedStyle(box);
  const known = new Map<string, string>();
  const theme = (name: string): string => {
    if (!known.has(name)) known.set(name, style.getPropertyValue(name));
    return known.get(name) ?? "";
  };
  return { pen, width, height, theme };
}

/**
 * Wraps a callback in a weak reference, so that listening does not keep a removed
 * drawing in memory.
 */
function weakly(work: () => void): () => void {
  const held = new WeakRef(work);
  return () => held.deref()?.();
}

/** Returns a function that asks for a repaint in the next frame. A change of theme repaints at once. */
export function paintEachFrame(
  canvas: HTMLCanvasElement,
  paint: (sheet: Sheet) => void,
): () => void {
  let request = 0;
  function paintNow(): void {
    const sheet = canvas.isConnected && !canvas.hidden && sheetOf(canvas);
    if (sheet) paint(sheet);
  }
  const schedule = (): void => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(paintNow);
  };
  // Repaint at once, since no animation frame runs between the switch to print media and printing.
  for (const query of ["(prefers-color-scheme: dark)", "(forced-colors: active)", "print"])
    matchMedia(query).addEventListener("change", weakly(paintNow));
  return schedule;
}
