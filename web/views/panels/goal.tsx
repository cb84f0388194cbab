// A level's goal as a row of faces. One lights up for each happy vertex, and at a win they hop.
import { useLayoutEffect, useRef } from "preact/hooks";
import { useApp } from "../widgets/hooks.js";

const PITCH = 26;
const HOP = { translate: ["0 0", "0 -9px", "0 0"] };
const HOP_MS = 420;
const WAVE_MS = 500;

export function Goal({ reached, wanted }: { reached: number; wanted: number }) {
  const { isWon, host } = useApp();
  const row = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    const faces = isWon && host.wantsMotion() ? [...(row.current?.children ?? [])] : [];
    for (const [at, face] of faces.entries())
      face.animate(HOP, { duration: HOP_MS, delay: (WAVE_MS * at) / faces.length, easing: "ease" });
  }, [isWon, host]);
  return (
    <svg
      ref={row}
      role="img"
      aria-label={`${reached} of the ${wanted} that can be happy`}
      viewBox={`0 0 ${PITCH * Math.max(wanted, 1)} 24`}
      preserveAspectRatio="xMinYMid"
      style="width:100%;height:2rem;overflow:visible"
    >
      {Array.from({ length: wanted }, (_, at) => (
        <g transform={`translate(${PITCH * at})`}>
          <circle
            cx="12"
            cy="12"
            r="11"
            style={{ fill: `var(--${at < reached ? "brand" : "border"})` }}
          />
          <path
            d={`${at < reached ? "M7 13.5q5 6 10 0" : "M9 16h6"}M8.5 8v1.5M15.5 8v1.5`}
            fill="none"
            stroke-width="2"
            stroke-linecap="round"
            style={{ stroke: `var(--${at < reached ? "ink" : "line"})` }}
          />
        </g>
      ))}
    </svg>
  );
}
