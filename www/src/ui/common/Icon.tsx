const CIRCLE = "M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0";

const PATHS = {
  info: `${CIRCLE}M12 11v5M12 8v.01`,
  warning: "M12 4 2.5 20h19zM12 10v4M12 17v.01",
  error: `${CIRCLE}M12 8v5M12 16v.01`,
  lock: "M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3",
  file: "M6 3h8l4 4v14H6zM12 17v-6M9.5 13.5 12 11l2.5 2.5",
  moon: "M20 14.5A8.5 8.5 0 1 1 9.5 4 7 7 0 0 0 20 14.5z",
  clock: `${CIRCLE}M12 7v5l3 2`,
  day: "M4 6h16v14H4zM4 10h16M8 3v4M16 3v4",
  chart: "M4 4v16h16M8 15l4-5 3 3 4-6",
  home: "M4 11l8-7 8 7v9h-5v-6H9v6H4z",
  repeat: "M4 11V7h15l-3-3M20 13v4H5l3 3",
  live: "M2 12h5l3-7 4 14 3-7h5",
  up: "M12 19V5M6 11l6-6 6 6",
  down: "M12 5v14M6 13l6 6 6-6",
  level: "M5 9h14M5 15h14",
  left: "M15 5l-7 7 7 7",
  right: "M9 5l7 7-7 7",
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration only: the words beside it carry the meaning. */
export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
