import type { Forecast } from "lowcast";
import { Icon, type IconName } from "../common/Icon.tsx";
import { useLocale } from "../locale/index.ts";
import { period } from "./wording.ts";

interface Props {
  icon: IconName;
  title: string;
  forecast: Forecast;
  /** Whether the period has ended by this device's clock. */
  over: boolean;
}

export function CardHead({ icon, title, forecast, over }: Props) {
  const locale = useLocale();
  return (
    <div class="forecasts-head">
      <Icon name={icon} />
      <div>
        <h3>{title}</h3>
        <p class="row small muted">
          {period(forecast, locale)}
          {over && <span class="badge">{locale.t("forecasts-over")}</span>}
          {forecast.fitted && <span class="badge">{locale.t("forecasts-fitted")}</span>}
        </p>
      </div>
    </div>
  );
}
