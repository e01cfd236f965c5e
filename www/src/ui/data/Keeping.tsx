import type { Disagreement } from "lowcast";
import { useState } from "preact/hooks";
import { hasFile } from "../../same-bytes.ts";
import { Notice } from "../common/Notice.tsx";
import { Question } from "../common/Question.tsx";
import { useAsking } from "../common/useAsking.ts";
import { useLocale } from "../locale/index.ts";
import { wallAt } from "../locale/wall.ts";
import { isLastChange } from "../opening/Arrival.tsx";
import { DisagreementText, Preferences } from "../opening/Disagreement.tsx";
import type { Preference } from "../opening/join.ts";
import type { Person, Session } from "../shell/session.ts";
import { EraseButton } from "./Erasure.tsx";
import { Loss } from "./Loss.tsx";

/** Remembering the readings on this device, undoing the last change to them, and erasing them. */
export function Keeping({ person, session }: { person: Person; session: Session }) {
  const { t } = useLocale();
  const { remembered, isSample } = person;
  const { stored, persistent } = session;
  const state = isSample ? "sample" : remembered ? "kept" : stored ? "other" : "not-kept";
  return (
    <div class="card stack">
      <h3>{t("data-keeping")}</h3>
      <div role="status" class="stack tight">
        <p>{t(`data-${state}`)}</p>
        {remembered && persistent && <p>{t("data-persistent")}</p>}
        {remembered && !persistent && <Notice tone="warning">{t("data-evictable")}</Notice>}
      </div>
      {remembered && !isLastChange(session) && <LastChange session={session} />}
      <div class="row">
        {!isSample && !remembered && <Remember session={session} />}
        {state === "other" && <RememberInstead session={session} />}
        <EraseButton />
      </div>
    </div>
  );
}

function LastChange({ session: { lastChange, undo } }: { session: Session }) {
  const { t, format } = useLocale();
  if (!lastChange) return null;
  const time = format.dateTime(wallAt(lastChange.atMs));
  return (
    <div class="row spread">
      <p class="small">
        {t("data-last-change", { time, what: t(`data-change-${lastChange.kind}`) })}
      </p>
      <button type="button" class="button" onClick={() => undo(lastChange)}>
        {t("opening-undo")}
      </button>
    </div>
  );
}

function Remember({ session }: { session: Session }) {
  const { t } = useLocale();
  const { button, isAsking, ask, cancel } = useAsking();
  const [disagreement, setDisagreement] = useState<Disagreement>();
  const remember = async (prefer?: Preference) => {
    const found = await session.remember("together", prefer);
    setDisagreement(found);
    if (found) ask();
  };
  if (isAsking && disagreement) {
    return (
      <Question title={t("opening-ask-disagreement")} onCancel={cancel}>
        <DisagreementText disagreement={disagreement} />
        <Preferences onPrefer={remember} />
      </Question>
    );
  }
  return (
    <button ref={button} type="button" class="button primary" onClick={() => remember()}>
      {t(session.stored ? "data-remember-too" : "data-remember")}
    </button>
  );
}

function RememberInstead({ session }: { session: Session }) {
  const { t } = useLocale();
  const { button, isAsking, ask, cancel, end } = useAsking();
  if (!isAsking) {
    return (
      <button ref={button} type="button" class="button" onClick={ask}>
        {t("data-remember-instead")}
      </button>
    );
  }
  return (
    <Loss
      title={t("data-instead-ask")}
      intro={t("data-instead-intro")}
      more={(stored) => {
        const count = stored?.models.filter((file) => !hasFile(session.models, file)).length ?? 0;
        return [count > 0 && t("data-loss-models", { count })];
      }}
      confirm={t("data-instead-confirm")}
      onConfirm={() => session.remember("instead").then(end)}
      onCancel={cancel}
    >
      <p class="small muted">{t("data-instead-hint")}</p>
    </Loss>
  );
}
