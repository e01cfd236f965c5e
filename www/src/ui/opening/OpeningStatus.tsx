import { LowcastError } from "lowcast";
import { describeError } from "../common/Failure.tsx";
import { Notice } from "../common/Notice.tsx";
import { useSpotlight } from "../common/useSpotlight.ts";
import { Working } from "../common/Working.tsx";
import { useLocale } from "../locale/index.ts";
import type { Session } from "../shell/session.ts";
import { ANSWERS } from "./Answers.tsx";
import type { Opening } from "./useOpening.ts";

/** How the files just given are getting on: progress, a question, an error, or a merge to undo. */
export function OpeningStatus({ opening, session }: { opening: Opening; session: Session }) {
  const locale = useLocale();
  const { t } = locale;
  const { job, merged } = opening;
  const { state } = job;
  // A file can be dropped anywhere on a long page, far from this.
  const spotlight = useSpotlight(state.status === "failed" ? state : state.status);

  if (merged) {
    return (
      <Notice>
        <div class="row spread">
          <p>{t("opening-merged", { count: merged.length })}</p>
          <button type="button" class="button" onClick={opening.undoMerge}>
            {t("opening-undo")}
          </button>
        </div>
      </Notice>
    );
  }
  if (opening.restored && !session.person?.remembered) {
    return (
      <Notice>
        <div class="row spread">
          <p>{t("opening-restored")}</p>
          {!session.stored && (
            <button type="button" class="button" onClick={() => session.remember("together")}>
              {t("opening-keep-restored")}
            </button>
          )}
        </div>
      </Notice>
    );
  }
  if (state.status === "running") {
    return (
      <div ref={spotlight} tabIndex={-1}>
        <Working label={t("opening-reading")} fraction={state.fraction} onCancel={job.cancel} />
      </div>
    );
  }
  if (state.status !== "failed") return null;

  const kind = state.error instanceof LowcastError ? state.error.kind : undefined;
  const Answers = kind && ANSWERS[kind];
  const cause = <p>{describeError(state.error, locale)}</p>;
  return (
    <div ref={spotlight} tabIndex={-1} class="no-print">
      {Answers ? (
        <section class="card stack opening-question" aria-labelledby="opening-question">
          <h2 id="opening-question">{t(`opening-ask-${kind}`)}</h2>
          {cause}
          <Answers onAnswer={opening.answer} />
          <button type="button" class="button quiet" onClick={job.cancel}>
            {t("common-cancel")}
          </button>
        </section>
      ) : (
        <Notice tone="error">
          <strong>{t("opening-failed")}</strong>
          {cause}
        </Notice>
      )}
    </div>
  );
}
