import type { Moment } from "lowcast";
import { Failure } from "../common/Failure.tsx";
import { Notice } from "../common/Notice.tsx";
import { Working } from "../common/Working.tsx";
import { Forecasts } from "../forecasts/Forecasts.tsx";
import { PastNights } from "../forecasts/PastNights.tsx";
import { BedtimePicker, ThresholdPicker } from "../forecasts/Pickers.tsx";
import { useLocale } from "../locale/index.ts";
import type { ChangeSetting, Settings } from "../shell/settings.ts";
import { AfterReplay } from "./AfterReplay.tsx";
import { Section } from "./Section.tsx";
import type { Forecasting } from "./useForecasting.ts";

interface Props {
  forecasting: Forecasting;
  last: Moment;
  hasOwnModel: boolean;
  settings: Settings;
  change: ChangeSetting;
}

export function ForecastSection({ forecasting, last, hasOwnModel, settings, change }: Props) {
  const { t } = useLocale();
  const { value, error, pending } = forecasting.latest;
  const pastNights = (
    <div class="stack tight">
      <div class="row spread">
        <h4>{t("forecasts-nights")}</h4>
        <BedtimePicker value={settings.bedtime} onChange={(to) => change("bedtime", to)} />
      </div>
      <AfterReplay forecasting={forecasting}>
        {({ review }) => <PastNights nights={review.nights} />}
      </AfterReplay>
    </div>
  );
  return (
    <Section
      id="forecasts"
      title={t("forecasts-title")}
      aside={
        <ThresholdPicker value={settings.threshold} onChange={(to) => change("threshold", to)} />
      }
    >
      <div class={`stack ${value ? "" : "results-awaited"}`} aria-busy={pending}>
        {hasOwnModel && <Notice tone="warning">{t("forecasts-own-model")}</Notice>}
        {error !== undefined && <Failure error={error} />}
        {pending && !value && <Working label={t("forecasts-working")} />}
        {value && <Forecasts forecasts={value} last={last} pastNights={pastNights} />}
      </div>
    </Section>
  );
}
