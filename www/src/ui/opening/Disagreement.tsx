import type { Disagreement } from "lowcast";
import { reading } from "../forecasts/wording.ts";
import { type Locale, useLocale } from "../locale/index.ts";
import type { Preference } from "./join.ts";

/** What a sentence about a disagreement can quote. */
export function disagreementVariables(found: Disagreement, locale: Locale) {
  return {
    shared: found.shared_hours,
    differing: found.differing_hours,
    time: locale.format.dateTime(found.later.time.wall),
    earlier: reading(found.earlier.mg_dl, locale),
    later: reading(found.later.mg_dl, locale),
  };
}

/** How new readings contradict the earlier ones, and what that can mean. */
export function DisagreementText({ disagreement }: { disagreement: Disagreement }) {
  const locale = useLocale();
  return (
    <>
      <p>{locale.t("opening-disagreement", disagreementVariables(disagreement, locale))}</p>
      <p>{locale.t("opening-disagreement-causes")}</p>
    </>
  );
}

/** The two ways to join records that disagree. */
export function Preferences({ onPrefer }: { onPrefer: (prefer: Preference) => void }) {
  const { t } = useLocale();
  return (
    <div class="stack tight">
      <p class="small muted">{t("opening-prefer")}</p>
      {(["earlier", "later"] as const).map((prefer) => (
        <button key={prefer} type="button" class="button" onClick={() => onPrefer(prefer)}>
          {t(`opening-prefer-${prefer}`)}
        </button>
      ))}
    </div>
  );
}
