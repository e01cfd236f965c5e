import "../history/history.css";
import { REPLAY_DAYS } from "../../engine/index.ts";
import { OwnThreshold } from "../forecasts/OwnThreshold.tsx";
import { FitToMe } from "../history/FitToMe.tsx";
import { TrackRecords } from "../history/TrackRecords.tsx";
import { Warnings } from "../history/Warnings.tsx";
import { useLocale } from "../locale/index.ts";
import type { Person, Session } from "../shell/session.ts";
import type { ChangeSetting, Settings } from "../shell/settings.ts";
import { AfterReplay } from "./AfterReplay.tsx";
import type { Forecasting } from "./useForecasting.ts";

interface Props {
  person: Person;
  session: Session;
  forecasting: Forecasting;
  settings: Settings;
  change: ChangeSetting;
}

export function HistoryView({
  person: { record, fitted },
  session,
  forecasting,
  settings,
  change,
}: Props) {
  const { t } = useLocale();
  return (
    <>
      <p class="muted">{t("history-intro", { days: REPLAY_DAYS })}</p>
      <OwnThreshold threshold={settings.threshold} />
      <AfterReplay forecasting={forecasting}>
        {(replay) => (
          <>
            <Warnings
              record={record}
              replay={replay}
              sensitivity={settings.sensitivity}
              onSensitivity={(to) => change("sensitivity", to)}
            />
            <TrackRecords records={replay.review.track_records} />
          </>
        )}
      </AfterReplay>
      <FitToMe
        record={record}
        settings={forecasting.settings}
        loaded={session.models}
        inUse={fitted.length > 0}
        isOutdated={Boolean(forecasting.latest.value?.result.outdatedFits.length)}
        onFitted={session.keepFit}
      />
    </>
  );
}
