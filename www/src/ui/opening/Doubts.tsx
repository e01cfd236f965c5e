import { Question } from "../common/Question.tsx";
import { useLocale } from "../locale/index.ts";
import { DisagreementText, disagreementVariables, Preferences } from "./Disagreement.tsx";
import { ImportWarnings } from "./ImportNotes.tsx";
import type { Opening } from "./useOpening.ts";

/** The questions about files that could be read, but may not be what they seem. */
export function Doubts({ opening: { asked, decide, answer, job } }: { opening: Opening }) {
  const locale = useLocale();
  const { t } = locale;
  if (!asked) return null;
  const { doubt, attempt, given } = asked;
  const button = (label: string, choice: Parameters<typeof decide>[0], kind = "") => (
    <button type="button" class={`button ${kind}`} onClick={() => decide(choice)}>
      {label}
    </button>
  );
  return (
    <Question title={t(`opening-ask-${doubt.kind}`)} onCancel={job.reset}>
      {doubt.kind === "unnamed" && (
        <>
          <p>{t("opening-unnamed", { files: doubt.files.join(", ") })}</p>
          {button(t("opening-is-glucose"), { isGlucose: true })}
        </>
      )}
      {doubt.kind === "clash" && (
        <>
          <p>
            {t("opening-clash", {
              first: doubt.files[0],
              second: doubt.files[1],
              ...disagreementVariables(doubt.disagreement, locale),
            })}
          </p>
          <p>{t("opening-clash-advice")}</p>
          {button(t("opening-are-one-persons"), { areOnePersons: true })}
        </>
      )}
      {doubt.kind === "disagreement" && (
        <>
          <DisagreementText disagreement={doubt.disagreement} />
          <ImportWarnings
            notes={given.notes ?? []}
            zone={attempt.options.time_zone}
            onAnswer={answer}
          />
          <div class="stack tight">
            {button(t("opening-alone"), { earlier: undefined, corrected: undefined }, "primary")}
            {attempt.earlier?.remembered && <p class="small muted">{t("opening-alone-hint")}</p>}
          </div>
          <Preferences onPrefer={(prefer) => decide({ prefer })} />
        </>
      )}
    </Question>
  );
}
