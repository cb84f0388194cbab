// A burst of the puzzle's colors over the drawing.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { paletteOf } from "../../drawing/palette.js";
import { useApp } from "../widgets/hooks.js";

const PIECES = 70;
const FLIGHT_MS = 1700;
const FRAMES = 12;

/**
 * Keyframes for one piece of confetti, thrown from the middle of `stage` and falling under gravity.
 */
function flightFrom(stage: DOMRect): Keyframe[] {
  const reach = Math.min(stage.width, 1.3 * stage.height);
  const [angle, speed] = [2 * Math.PI * Math.random(), reach * (0.2 + 0.45 * Math.random())];
  const turns = 6 * Math.random() - 3;
  return Array.from({ length: FRAMES + 1 }, (_, frame) => {
    const time = frame / FRAMES;
    const way = speed * (1 - (1 - time) ** 4);
    const x = stage.x + stage.width / 2 + way * Math.cos(angle);
    const y = stage.y + 0.4 * stage.height + way * Math.sin(angle) + 0.4 * reach * time ** 2;
    return {
      transform: `translate(${x}px, ${y}px) rotate3d(1, 1, 1, ${turns * time}turn)`,
      opacity: Math.min(1, 4 * (1 - time)),
    };
  });
}

export function Confetti() {
  const { scene, host } = useApp();
  const [isFlying, setFlying] = useState(host.wantsMotion);
  const sky = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const stage = sky.current?.closest("main")?.querySelector("[role=application]");
    if (!sky.current || !stage) return undefined;
    const [box, { x, y }] = [stage.getBoundingClientRect(), sky.current.getBoundingClientRect()];
    const origin = new DOMRect(box.x - x, box.y - y, box.width, box.height);
    for (const piece of sky.current.children) piece.animate(flightFrom(origin), FLIGHT_MS);
    const timer = setTimeout(() => setFlying(false), FLIGHT_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!isFlying) return null;
  const hues = Array.from(paletteOf(scene.colors).values(), ({ strong }) => strong);
  // The styles are inline, since rules in a style sheet would be loaded even if no puzzle is won.
  return (
    <div
      ref={sky}
      class="confetti"
      style="position:fixed;inset:0;z-index:5;margin:0;overflow:hidden;pointer-events:none"
    >
      {Array.from({ length: PIECES }, (_, at) => (
        <i
          style={{
            position: "absolute",
            width: "0.7rem",
            height: at % 3 ? "0.4rem" : "0.7rem",
            borderRadius: at % 3 ? "1px" : "50%",
            background: hues[at % (hues.length + 1)] ?? "var(--good)",
            opacity: 0,
          }}
        />
      ))}
    </div>
  );
}
