import { LowcastError } from "lowcast";
import { describeError } from "../common/Failure.tsx";
import { Notice } from "../common/Notice.tsx";
import { Question } from "../common/Question.tsx";
import { useSpotlight } from "../common/useSpotlight.ts";
import { Working } from "../common/Working.tsx";
import { useLocale } from "../locale/index.ts";
import { ANSWERS } from "./Answers.tsx";
import { Doubts } from "./Doubts.tsx";
import type { Opening } from "./useOpening.ts";

/** How the files just given are getting on: progress, a question or an error. */
export function OpeningStatus({ opening }: { opening: Opening }) {
  const locale = useLocale();
  const { t } = locale;
  const { job } = opening;
  const { state } = job;
  // A file can be dropped anywhere on a long page, far from this.
  const spotlight = useSpotlight(state.status === "failed" ? state : state.status);

  if (state.status === "running") {
    return (
      <div ref={spotlight} tabIndex={-1}>
        <Working label={t("opening-reading")} fraction={state.fraction} onCancel={job.cancel} />
      </div>
    );
  }
  if (state.status !== "failed") return <Doubts opening={opening} />;

  const error = state.error instanceof LowcastError ? state.error : undefined;
  const Answers = error && ANSWERS[error.kind];
  const cause = <p>{describeError(state.error, locale)}</p>;
  if (error && Answers) {
    return (
      <Question title={t(`opening-ask-${error.kind}`)} onCancel={job.cancel}>
        {cause}
        <Answers error={error} onAnswer={opening.answer} />
      </Question>
    );
  }
  return (
    <div ref={spotlight} tabIndex={-1} class="no-print">
      <Notice tone="error">
        <strong>{t("opening-failed")}</strong>
        {cause}
      </Notice>
    </div>
  );
}
