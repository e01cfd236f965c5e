import { useEffect, useState } from "preact/hooks";
import { deviceZone } from "../ui/locale/wall.ts";
import type { Settings } from "../ui/shell/settings.ts";
import type { Source } from "./source.ts";
import { Watch, type Watched } from "./watch.ts";

/** Follows `source` for as long as the component is shown. Other models start it afresh. */
export function useWatch(source: Source, models: Uint8Array[], chosen: Settings) {
  const [watch, setWatch] = useState<Watch>();
  const [watched, setWatched] = useState<Watched>({ ringing: false });
  const { sensitivity, threshold, bedtime } = chosen;
  const settings = {
    sensitivity,
    forecast: { threshold_mg_dl: threshold, bedtime_minute: bedtime },
    import: { fallback_time_zone: deviceZone() },
  };
  useEffect(() => {
    const started = new Watch(source, { settings, models }, setWatched);
    setWatch(started);
    return () => {
      started.stop();
      setWatched({ ringing: false });
    };
  }, [source, models]);
  useEffect(() => watch?.changeSettings(settings), [sensitivity, threshold, bedtime]);
  return { watch, ...watched };
}
