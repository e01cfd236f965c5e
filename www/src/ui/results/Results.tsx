import "./results.css";
import type { TargetSet } from "lowcast";
import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Pressure } from "../history/LowLog.tsx";
import { useLocale } from "../locale/index.ts";
import { ImportWarnings } from "../opening/ImportNotes.tsx";
import type { Opening } from "../opening/useOpening.ts";
import { Now } from "../overview/Now.tsx";
import { Overview } from "../overview/Overview.tsx";
import { Patterns } from "../patterns/index.tsx";
import type { Person, Session } from "../shell/session.ts";
import type { ChangeSetting, Settings } from "../shell/settings.ts";
import { targetSet } from "../shell/targets.ts";
import { Summary } from "../summary/index.tsx";
import { USUAL_PERIOD } from "../summary/PeriodPicker.tsx";
import type { WallSpan } from "../trace/clock.ts";
import { ForecastView } from "./ForecastView.tsx";
import { Heading } from "./Heading.tsx";
import { HistoryView } from "./HistoryView.tsx";
import { Section } from "./Section.tsx";
import { useForecasting } from "./useForecasting.ts";
import { ViewBar } from "./ViewBar.tsx";
import { useView, type View } from "./views.ts";
import { YourDataView } from "./YourDataView.tsx";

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
  const { record, notes = [] } = person;
  const view = useView();
  const needsReplay = view === "forecasts" || view === "history";
  const forecasting = useForecasting(person, session.models, settings, needsReplay);
  useEffect(() => {
    document.title = `${t(`results-nav-${view}`)} · Lowcast`;
    return () => {
      document.title = t("shell-title");
    };
  }, [view, t]);

  const targets = useMemo(
    (): TargetSet => targetSet(settings.targets) ?? { kind: "adults" },
    [settings.targets],
  );
  const [period, onPeriod] = useState(USUAL_PERIOD);
  const [markedDays, markDays] = useState<string[]>([]);
  const showEvidence = (days: string[]) => {
    onPeriod(USUAL_PERIOD);
    markDays(days);
  };
  const [spot, onShow] = useState<WallSpan>();
  const [starts, setStarts] = useState<string[]>([]);
  const pressure: Pressure = {
    starts,
    mark: ({ start }, isPressure) =>
      setStarts([
        ...starts.filter((wall) => wall !== start.wall),
        ...(isPressure ? [start.wall] : []),
      ]),
  };
  // Kept as they are, so that the replay's progress does not redraw their charts.
  const summary = useMemo(
    () => (
      <Summary
        {...{ record, period, onPeriod, targets, markedDays, spot }}
        pressure={starts}
        onTargets={(text) => change("targets", text)}
      />
    ),
    [record, period, targets, markedDays, spot, starts],
  );
  const patterns = useMemo(() => <Patterns record={record} onMarkDays={markDays} />, [record]);
  const warnings = !opening.asked && (
    <ImportWarnings
      notes={notes}
      zone={person.origin?.options.time_zone}
      onAnswer={opening.correct}
    />
  );
  const at = (id: View) => ({ id, shown: id === view });

  return (
    <>
      <Heading person={person} opening={opening} />
      {children}
      <ViewBar current={view} />
      {view !== "overview" && warnings}
      <Section {...at("overview")} title={t("results-nav-overview")}>
        <Now
          record={record}
          outlook={forecasting.latest.value?.result}
          threshold={settings.threshold}
        />
        <Overview {...{ record, targets }} onEvidence={showEvidence}>
          {view === "overview" && warnings}
        </Overview>
      </Section>
      <ForecastView
        {...{ forecasting, record, settings, change }}
        shown={view === "forecasts"}
        hasOwnModel={session.models.length > 0}
      />
      <Section {...at("summary")} title={t("results-summary")}>
        {summary}
      </Section>
      <Section {...at("patterns")} title={t("results-patterns")}>
        {patterns}
      </Section>
      <Section {...at("history")} title={t("history-title")}>
        <HistoryView {...{ person, session, forecasting, settings, change, pressure, onShow }} />
      </Section>
      <Section {...at("data")} title={t("data-title")}>
        <YourDataView {...{ person, session, opening, forecasting, settings, targets }} />
      </Section>
    </>
  );
}
