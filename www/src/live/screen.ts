import type { ComponentChildren } from "preact";
import type { Person } from "./usePeople.ts";
import type { Visit } from "./visit.ts";

/** What the screen for one person and the screen for several are both given. */
export interface Screen {
  visit: Visit;
  isTesting: boolean;
  isPinned: boolean;
  /** What may have kept an alert from being heard. */
  lapses: ComponentChildren;
  /** What could do so later. */
  advice: ComponentChildren;
  /** Those that are nobody's in particular. */
  controls: ComponentChildren;
}

/** Whether the address or the token may be what is wrong. */
export function mayBeMistyped({ watched }: Person): boolean {
  const status = watched?.standing?.status;
  return status !== undefined && (!status.reading || status.fault === "unauthorized");
}
