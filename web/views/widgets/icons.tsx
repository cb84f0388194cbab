/** Strokes on a 24 × 24 square. */
const ICONS = {
  move: "M6 3.5l12.5 8-5.6 1.6-2.8 5.9z",
  draw: "M8 16l8-8M3.5 18a2.5 2.5 0 105 0 2.5 2.5 0 10-5 0M15.5 6a2.5 2.5 0 105 0 2.5 2.5 0 10-5 0M18 15v6M15 18h6",
  erase: "M4 7h16M9.5 7V4h5v3M6.5 7l1 13h9l1-13M10.3 11v5.5M13.7 11v5.5",
  undo: "M8.5 5L4 9.5 8.5 14M4 9.5h10a5 5 0 010 10h-3",
  redo: "M15.5 5L20 9.5 15.5 14M20 9.5H10a5 5 0 000 10h3",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  clear: "M5 12a7 7 0 1014 0 7 7 0 10-14 0M7 17L17 7",
  eraser: "M9 19l-4.500-4.500L14 5l6 6-8 8zM8.500 10.500l6 6M9 19h11",
  pan: "M12 3v18M3 12h18M9.500 5.500L12 3l2.500 2.500M9.500 18.500L12 21l2.500-2.500M5.500 9.500L3 12l2.500 2.500M18.500 9.500L21 12l-2.500 2.500",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  arrange:
    "M11 7l-5 9M13 7l5 9M7.500 18h9M10 5a2 2 0 104 0 2 2 0 10-4 0M3 18a2 2 0 104 0 2 2 0 10-4 0M17 18a2 2 0 104 0 2 2 0 10-4 0",
  groups:
    "M3 8a4.500 4.500 0 109 0 4.500 4.500 0 10-9 0M15 7a3 3 0 106 0 3 3 0 10-6 0M10 17a4 4 0 108 0 4 4 0 10-8 0",
  pencil: "M5 19l1-4L16.500 4.500l3 3L9 18zM14 7l3 3",
  cap: "M2 9l10-5 10 5-10 5zM6 11.500V16q6 5 12 0v-4.500M22 9v6",
  paper: "M6 3h8l4 4v14H6zM9 11h6M9 14h6M9 17h4",
  info: "M4 12a8 8 0 1016 0 8 8 0 10-16 0M12 11v5M12 8v.2",
  out: "M14 5h5v5M19 5l-8 8M10 7H5v12h12v-5",
  more: "M5 12h.5M11.750 12h.5M18.500 12h.5",
  list: "M9 7h11M9 12h11M9 17h11M4.500 7h.5M4.500 12h.5M4.500 17h.5",
  up: "M6 15l6-7 6 7",
  down: "M6 9l6 7 6-7",
  close: "M6 6l12 12M18 6L6 18",
  first: "M7 6v12M18 6l-7 6 7 6",
  last: "M17 6v12M6 6l7 6-7 6",
  back: "M15 6l-7 6 7 6",
  next: "M9 6l7 6-7 6",
  play: "M8 5l11 7-11 7z",
  pause: "M9 5v14M15 5v14",
} as const;

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}
