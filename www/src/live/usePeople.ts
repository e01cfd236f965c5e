import type { FollowSettings } from "lowcast";
import { useEffect, useRef, useState } from "preact/hooks";
import { deviceZone } from "../ui/locale/wall.ts";
import type { ChangeSetting, Settings } from "../ui/shell/settings.ts";
import { type Choices, type Choose, useChoices } from "./choices.ts";
import type { Connection } from "./household.ts";
import type { Source } from "./source.ts";
import { Watch, type Watched } from "./watch.ts";

/** Someone who has just mistyped a token needs the message, and no siren. */
const NEW_SITE_GRACE_MINUTES = 15;

/** Someone to follow. The demo's person has no connection. */
export interface Member {
  source: Source;
  connection?: Connection;
}

/** Someone who is being followed. */
export interface Person extends Member {
  /** Empty where they have none. */
  name: string;
  watch: Watch;
  /** Nothing until their site has answered or failed. */
  watched: Watched | undefined;
  choices: Choices;
  choose: Choose;
}

export interface Wanted {
  members: Member[];
  models: Uint8Array[];
  settings: Settings;
  change: ChangeSetting;
}

/** Gives each of `members`, which must not change, an alarm for as long as the component is shown. */
export function usePeople({ members, models, settings, change }: Wanted) {
  const sites = members.map(({ source, connection }) => connection?.shown ?? source.address);
  const { choicesAt, chooseAt, dims, setDims } = useChoices(sites, settings, change);
  const [watches, setWatches] = useState<Watch[]>([]);
  const [shown, setShown] = useState(() => members.map((): Watched | undefined => undefined));
  const haveWorked = useRef(new Set<number>()).current;
  for (const [place, it] of shown.entries())
    if (it?.standing?.status.reading) haveWorked.add(place);

  const settingsAt = (place: number): FollowSettings => {
    const { threshold, sensitivity, everyLow, high, highMinutes } = choicesAt(place);
    const hasGrace = members[place]?.connection?.isNew && !haveWorked.has(place);
    return {
      sensitivity,
      every_low: everyLow,
      ...(high !== undefined && { high: { mg_dl: high, minutes: highMinutes } }),
      grace_minutes: hasGrace ? NEW_SITE_GRACE_MINUTES : 0,
      forecast: { threshold_mg_dl: threshold, bedtime_minute: settings.bedtime },
      import: { fallback_time_zone: deviceZone() },
    };
  };
  useEffect(() => {
    const started = members.map(({ source }, place) => {
      const show = (watched?: Watched) => setShown((all) => all.with(place, watched));
      return new Watch(source, { settings: settingsAt(place), models }, show);
    });
    setWatches(started);
    return () => {
      for (const watch of started) watch.stop();
    };
  }, []);
  useEffect(() => {
    for (const [place, watch] of watches.entries()) watch.changeSettings(settingsAt(place));
  });

  const people = members.flatMap((member, place): Person[] => {
    const [watch, watched, choices] = [watches[place], shown[place], choicesAt(place)];
    const choose: Choose = (changes) => chooseAt(place, changes);
    const name = member.connection?.name ?? "";
    return watch ? [{ ...member, name, watch, watched, choices, choose }] : [];
  });
  return { people, dims, setDims };
}
