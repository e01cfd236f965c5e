import "./overview.css";
import type { GlucoseRecord, Summary, TargetSet, WordedFinding } from "lowcast";
import type { ComponentChildren } from "preact";
import { engine } from "../../engine/index.ts";
import { Failure } from "../common/Failure.tsx";
import { Notice } from "../common/Notice.tsx";
import { useAsync } from "../common/useAsync.ts";
import { Working } from "../common/Working.tsx";
import { useLocale } from "../locale/index.ts";
import { USUAL_PERIOD } from "../summary/PeriodPicker.tsx";
import { Profile } from "../summary/ProfileCard.tsx";
import { RangesBar, RangesKey } from "../summary/RangesBar.tsx";
import { Picture } from "./Picture.tsx";

interface Props {
  record: GlucoseRecord;
  targets: TargetSet;
  /** Called as a link to a finding's evidence is followed. */
  onEvidence: (days: string[]) => void;
  /** What stands between the findings and the charts. */
  children: ComponentChildren;
}

/** The last two weeks on one screen: what stands out, the ranges and the typical day. */
export function Overview({ record, targets, onEvidence, children }: Props) {
  const { t, format, language, unit } = useLocale();
  const options = { period: USUAL_PERIOD, targets, language, unit };
  const { value, error, pending } = useAsync(
    (signal) => engine.overview(record, options, { signal }),
    [record, targets, language, unit],
  );
  if (!value) return error ? <Failure error={error} /> : <Working />;
  const { summary, findings, passed_over } = value;
  const { enough, first_date, last_date } = summary.current;
  return (
    <div class="overview" aria-busy={pending}>
      <div class="card stack tight">
        <h3>{t("overview-findings", { dates: format.dateRange(first_date, last_date) })}</h3>
        {passed_over && <Notice tone="warning">{passed_over}</Notice>}
        {findings.length > 0 ? (
          <ol class="overview-findings">
            {findings.map((finding, place) => (
              <Finding key={finding.sentence} {...{ finding, place, onEvidence }} />
            ))}
          </ol>
        ) : (
          <p>{t(enough.figures ? "overview-nothing" : "summary-needs-hours")}</p>
        )}
        {enough.figures && !enough.consensus && (
          <p class="small muted">{t("overview-not-typical")}</p>
        )}
        {children}
      </div>
      {enough.figures && <Charts summary={summary} />}
    </div>
  );
}

function Finding(props: Pick<Props, "onEvidence"> & { finding: WordedFinding; place: number }) {
  const { t } = useLocale();
  const { sentence, fact, tone, picture, evidence } = props.finding;
  const [first, ...rest] = sentence.split(/(?<=\.) /);
  const id = `overview-finding-${props.place}`;
  return (
    <li class={tone} data-finding={fact.kind}>
      <p>
        <span id={id}>{first}</span> <span class="small muted">{rest.join(" ")}</span>{" "}
        <a
          href={`#${evidence.section}`}
          class="no-print"
          aria-describedby={id}
          onClick={() => props.onEvidence(evidence.days)}
        >
          {t("overview-evidence")}
        </a>
      </p>
      <Picture picture={picture} />
    </li>
  );
}

function Charts({ summary: { current, profile } }: { summary: Summary }) {
  const { t, format } = useLocale();
  const { chosen_targets: chosen, enough } = current;
  const range = `${format.glucoseNumber(chosen.low_mg_dl)}–${format.glucose(chosen.high_mg_dl)}`;
  return (
    <div class="card stack tight overview-charts">
      <h3>
        {t("overview-in-range", { share: format.percent(chosen.ranges.in_range) })}{" "}
        <a class="small" href="#summary">
          {range}
        </a>
      </h3>
      <RangesBar ranges={chosen.ranges} />
      <RangesKey ranges={chosen.ranges} />
      <h3>{t("summary-profile")}</h3>
      {enough.profile ? (
        <Profile profile={profile} range={chosen} small />
      ) : (
        <p class="muted">{t("summary-needs-days")}</p>
      )}
    </div>
  );
}
