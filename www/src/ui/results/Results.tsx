import "./results.css";
import type { TargetSet } from "lowcast";
import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { useLocale } from "../locale/index.ts";
import type { Editing } from "../notes/editing.tsx";
import { MealLog } from "../notes/MealLog.tsx";
import { Tags } from "../notes/Tags.tsx";
import { ImportWarnings } from "../opening/ImportNotes.tsx";
import type { Opening } from "../opening/useOpening.ts";
import { Now } from "../overview/Now.tsx";
import { Overview } from "../overview/Overview.tsx";
import { Patterns } from "../patterns/index.tsx";
import type { Person, Session } from "../shell/session.ts";
import type { ChangeSetting, Settings } from "../shell/settings.ts";
import { hasUnsavedEdits } from "../shell/state.ts";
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
  const { record: annotated, fitted, notes = [] } = person;
  // What reads no notes or marks is not worked out again when they change.
  const [record] = useState(annotated);
  const view = useView();
  const needsReplay = view === "forecasts" || view === "history";
  const forecasting = useForecasting({ record, fitted }, session.models, settings, needsReplay);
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
  const isUnsaved = hasUnsavedEdits(person);
  useEffect(() => {
    const ask = (event: Event) => isUnsaved && event.preventDefault();
    addEventListener("beforeunload", ask);
    return () => removeEventListener("beforeunload", ask);
  }, [isUnsaved]);
  // `session.edit` knows the person as they were when it was made.
  const editing = useMemo((): Editing => ({ apply: session.edit, isUnsaved }), [person]);
  // Kept as they are, so that the replay's progress does not redraw their charts.
  const summary = useMemo(
    () => (
      <Summary
        {...{ period, onPeriod, targets, markedDays, spot, editing }}
        record={annotated}
        onTargets={(text) => change("targets", text)}
      />
    ),
    [annotated, period, targets, markedDays, spot, editing],
  );
  const patterns = useMemo(
    () => (
      <Patterns record={record} onMarkDays={markDays}>
        <MealLog record={annotated} onShow={onShow} />
        <Tags record={annotated} onMarkDays={markDays} onAddFile={() => opening.pick("merge")} />
      </Patterns>
    ),
    [annotated],
  );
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
        <HistoryView {...{ person, session, forecasting, settings, change, editing, onShow }} />
      </Section>
      <Section {...at("data")} title={t("data-title")}>
        <YourDataView {...{ person, session, opening, forecasting, settings, targets }} />
      </Section>
    </>
  );
}
