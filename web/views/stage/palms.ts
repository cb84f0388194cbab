/**
 * Touches are ignored for this long after the last pen event, since the hand stays down
 * between strokes.
 */
const LINGER_MS = 600;

/**
 * Palm rejection: while a pen is on or over the surface, touch events are kept from all listeners.
 */
export function ignorePalms(surface: HTMLElement): void {
  let pen = { isDown: false, seenAt: Number.NEGATIVE_INFINITY };
  const palms = new Set<number>();
  function onPointer(event: PointerEvent): void {
    const { type, pointerType, pointerId, timeStamp } = event;
    if (pointerType === "pen") pen = { isDown: event.buttons > 0, seenAt: timeStamp };
    if (pointerType !== "touch") return;
    // A primary pointer means that no other finger is down, so forget the earlier touches.
    if (type === "pointerdown" && event.isPrimary) palms.clear();
    if (pen.isDown || timeStamp - pen.seenAt < LINGER_MS) palms.add(pointerId);
    if (palms.has(pointerId)) event.stopImmediatePropagation();
    if (type === "pointerup" || type === "pointercancel") palms.delete(pointerId);
  }
  // Block touch events too, since d3-zoom uses them for panning and pinching.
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
