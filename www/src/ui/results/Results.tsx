import "./results.css";
import "../history/history.css";
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { Notice } from "../common/Notice.tsx";
import { Backup } from "../data/Backup.tsx";
import { Downloads } from "../data/Downloads.tsx";
import { Keeping } from "../data/Keeping.tsx";
import { FitToMe } from "../history/FitToMe.tsx";
import { TrackRecords } from "../history/TrackRecords.tsx";
import { Warnings } from "../history/Warnings.tsx";
import { useLocale } from "../locale/index.ts";
import { Models } from "../models/Models.tsx";
import type { Opening } from "../opening/useOpening.ts";
import type { Person, Session } from "../shell/session.ts";
import type { ChangeSetting, Settings } from "../shell/settings.ts";
import { AfterReplay } from "./AfterReplay.tsx";
import { Clinical } from "./Clinical.tsx";
import { ForecastSection } from "./ForecastSection.tsx";
import { Overview } from "./Overview.tsx";
import { Section } from "./Section.tsx";
import { REPLAY_DAYS, useForecasting } from "./useForecasting.ts";

const SECTIONS = ["forecasts", "summary", "patterns", "history", "data", "models"];

interface Props {
  person: Person;
  session: Session;
  opening: Opening;
  settings: Settings;
  change: ChangeSetting;
  /** Progress, a question or an error about files given since. */
  children: ComponentChildren;
}

export function Results({ person, session, opening, settings, change, children }: Props) {
  const { t } = useLocale();
  const { record } = person;
  const { models } = session;
  const forecasting = useForecasting(person, models, settings);
  const { state } = forecasting.replay;
  // Kept as it is, so that the replay's progress does not redraw their charts.
  const clinical = useMemo(() => <Clinical record={record} />, [record]);

  return (
    <>
      <Overview person={person} opening={opening} />
      {children}
      <nav class="results-nav no-print" aria-label={t("results-nav")}>
        {SECTIONS.map((id) => (
          <a key={id} href={`#${id}`}>
            {t(`results-nav-${id}`)}
          </a>
        ))}
      </nav>
      <ForecastSection
        {...{ forecasting, settings, change }}
        last={record.last}
        hasOwnModel={models.length > 0}
      />
      {clinical}
      <Section id="history" title={t("history-title")}>
        <p class="muted">{t("history-intro", { days: REPLAY_DAYS })}</p>
        <AfterReplay forecasting={forecasting}>
          {(replay) => (
            <>
              <TrackRecords records={replay.review.track_records} />
              <Warnings record={record} replay={replay} />
            </>
          )}
        </AfterReplay>
        <FitToMe
          record={record}
          settings={forecasting.settings}
          loaded={models}
          inUse={person.fitted.length > 0}
          onFitted={session.keepFit}
        />
      </Section>
      <Section id="data" title={t("data-title")} print={false}>
        <div class="columns">
          <Keeping person={person} session={session} />
          <Backup {...{ person, models, settings }} onRestore={() => opening.pick()} />
          <Downloads
            person={person}
            settings={forecasting.settings}
            replay={state.status === "done" ? state.value : undefined}
          />
        </div>
      </Section>
      <Section id="models" title={t("models-title")} print={false}>
        <Models
          record={record}
          inUse={forecasting.settings.models}
          onLoad={(model) => session.changeModels((loaded) => [...loaded, model])}
        />
        <div role="status" class="live">
          {models.length > 0 && (
            <Notice>
              <div class="row spread">
                <p>{t("models-loaded", { count: models.length })}</p>
                <button type="button" class="button" onClick={() => session.changeModels(() => [])}>
                  {t("models-unload")}
                </button>
              </div>
            </Notice>
          )}
        </div>
      </Section>
    </>
  );
}
