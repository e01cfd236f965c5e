import type { GlucoseRecord } from "lowcast";
import { useRef } from "preact/hooks";
import { Failure } from "../common/Failure.tsx";
import { Notice } from "../common/Notice.tsx";
import { Working } from "../common/Working.tsx";
import { BareForecasts, Forecasts } from "../forecasts/Forecasts.tsx";
import { PastNights } from "../forecasts/PastNights.tsx";
import { BedtimePicker, ThresholdPicker } from "../forecasts/Pickers.tsx";
import { useLocale } from "../locale/index.ts";
import type { ChangeSetting, Settings } from "../shell/settings.ts";
import { AfterReplay } from "./AfterReplay.tsx";
import { Section } from "./Section.tsx";
import type { Forecasting } from "./useForecasting.ts";

interface Props {
  forecasting: Forecasting;
  record: GlucoseRecord;
  shown: boolean;
  hasOwnModel: boolean;
  settings: Settings;
  change: ChangeSetting;
}

/** Until it is first shown it holds only the chances, whose `data-` attributes scripts read in any view. */
export function ForecastView({ forecasting, record, shown, hasOwnModel, settings, change }: Props) {
  const { t } = useLocale();
  const { value, error, pending } = forecasting.latest;
  const wasShown = useRef(false);
  wasShown.current ||= shown;
  if (!wasShown.current) {
    return (
      <Section id="forecasts" title={t("forecasts-title")} shown={false} eager>
        {value && <BareForecasts outlook={value} record={record} />}
      </Section>
    );
  }
  return (
    <Section
      id="forecasts"
      title={t("forecasts-title")}
      aside={
        <ThresholdPicker value={settings.threshold} onChange={(to) => change("threshold", to)} />
      }
      shown={shown}
      eager
    >
      <div class="stack" aria-busy={pending}>
        {hasOwnModel && <Notice tone="warning">{t("forecasts-own-model")}</Notice>}
        {Boolean(value?.result.outdatedFits.length) && (
          <Notice>
            {t("forecasts-fit-outdated")} <a href="#fit">{t("history-fit-again")}</a>
          </Notice>
        )}
        {error !== undefined && <Failure error={error} />}
        {pending && !value && <Working label={t("forecasts-working")} />}
        {value && <Forecasts outlook={value} record={record} threshold={settings.threshold} />}
        {value && (
          <div class="card stack tight">
            <div class="row spread">
              <h3>{t("forecasts-nights")}</h3>
              <BedtimePicker value={settings.bedtime} onChange={(to) => change("bedtime", to)} />
            </div>
            <AfterReplay forecasting={forecasting}>
              {({ review }) => <PastNights nights={review.nights} />}
            </AfterReplay>
          </div>
        )}
      </div>
    </Section>
  );
}
