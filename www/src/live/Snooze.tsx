import type { AlertState } from "lowcast";
import { useLocale } from "../ui/locale/index.ts";
import type { Watch } from "./watch.ts";

const MINUTES: Partial<Record<AlertState, number[]>> = { low: [15, 30], warning: [15, 30, 60] };
/** Two hours is a new sensor's warm-up. */
const SILENCE_MINUTES = [30, 60, 120];

interface Props {
  state: AlertState;
  ringing: boolean;
  snoozedS: number | undefined;
  watch: Watch;
}

export function Snooze({ state, ringing, snoozedS, watch }: Props) {
  const { t, format } = useLocale();
  if (snoozedS !== undefined && !ringing) {
    return (
      <div class="row spread">
        <p>{t("live-snoozed", { duration: format.duration(Math.ceil(snoozedS / 60)) })}</p>
        <button type="button" class="button" onClick={() => watch.snooze(0)}>
          {t("live-snooze-end")}
        </button>
      </div>
    );
  }
  if (!ringing && !MINUTES[state]) return null;
  return (
    <div class="live-snooze">
      {(MINUTES[state] ?? SILENCE_MINUTES).map((minutes) => (
        <button key={minutes} type="button" class="button" onClick={() => watch.snooze(minutes)}>
          {t("live-snooze", { duration: format.duration(minutes) })}
        </button>
      ))}
    </div>
  );
}
