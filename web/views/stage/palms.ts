/** A hand stays on the screen between two strokes of its pen. */
const LINGER_MS = 600;

/** While a pen is on or over the surface, a touch is the hand that holds it, and no listener gets it. */
export function ignorePalms(surface: HTMLElement): void {
  let pen = { isDown: false, seenAt: Number.NEGATIVE_INFINITY };
  const palms = new Set<number>();
  function onPointer(event: PointerEvent): void {
    const { type, pointerType, pointerId, timeStamp } = event;
    if (pointerType === "pen") pen = { isDown: event.buttons > 0, seenAt: timeStamp };
    if (pointerType !== "touch") return;
    // The first finger of a new touch shows that all earlier ones have gone.
    if (type === "pointerdown" && event.isPrimary) palms.clear();
    if (pen.isDown || timeStamp - pen.seenAt < LINGER_MS) palms.add(pointerId);
    if (palms.has(pointerId)) event.stopImmediatePropagation();
    if (type === "pointerup" || type === "pointercancel") palms.delete(pointerId);
  }
  // Panning and pinching listen to these.
  function onTouch(event: TouchEvent): void {
    if (palms.size === 0) return;
    event.stopImmediatePropagation();
    if (event.cancelable) event.preventDefault();
  }
  const options = { capture: true, passive: false };
  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const)
    surface.addEventListener(type, onPointer, options);
  for (const type of ["touchstart", "touchmove"] as const)
    surface.addEventListener(type, onTouch, options);
}
