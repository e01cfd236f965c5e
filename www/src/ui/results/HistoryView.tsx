import "../history/history.css";
import { REPLAY_DAYS } from "../../engine/index.ts";
import { OwnThreshold } from "../forecasts/OwnThreshold.tsx";
import { FitToMe } from "../history/FitToMe.tsx";
import { LowLog } from "../history/LowLog.tsx";
import { TrackRecords } from "../history/TrackRecords.tsx";
import { Warnings } from "../history/Warnings.tsx";
import { useLocale } from "../locale/index.ts";
import type { Editing } from "../notes/editing.tsx";
import type { Person, Session } from "../shell/session.ts";
import { type ChangeSetting, type Settings, THRESHOLD } from "../shell/settings.ts";
import type { WallSpan } from "../trace/clock.ts";
import { AfterReplay } from "./AfterReplay.tsx";
import type { Forecasting } from "./useForecasting.ts";

interface Props {
  person: Person;
  session: Session;
  forecasting: Forecasting;
  settings: Settings;
  change: ChangeSetting;
  editing: Editing;
  onShow: (span: WallSpan) => void;
}

export function HistoryView({
  person: { record, fitted },
  session,
  forecasting,
  settings,
  change,
  editing,
  onShow,
}: Props) {
  const { t } = useLocale();
  const { state } = forecasting.replay;
  // With another threshold the alerts were judged on other lows than the log's.
  const levels =
    state.status === "done" && settings.threshold === THRESHOLD.usual
      ? state.value.alerts.levels
      : [];
  const alarms = levels.find((level) => level.sensitivity === settings.sensitivity)?.alarms;
  return (
    <>
      <LowLog {...{ record, alarms, editing, onShow }} />
      <p class="muted">{t("history-intro", { days: REPLAY_DAYS })}</p>
      <OwnThreshold threshold={settings.threshold} />
      <AfterReplay forecasting={forecasting}>
        {(replay) => (
          <>
            <Warnings
              record={forecasting.record}
              replay={replay}
              sensitivity={settings.sensitivity}
              onSensitivity={(to) => change("sensitivity", to)}
            />
            <TrackRecords records={replay.review.track_records} />
          </>
        )}
      </AfterReplay>
      <FitToMe
        record={forecasting.record}
        settings={forecasting.settings}
        loaded={session.models}
        inUse={fitted.length > 0}
        isOutdated={Boolean(forecasting.latest.value?.result.outdatedFits.length)}
        onFitted={session.keepFit}
      />
    </>
  );
}
