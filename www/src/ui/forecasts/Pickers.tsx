import { Select } from "../common/Select.tsx";
import { useLocale } from "../locale/index.ts";
import { MINUTE_S } from "../locale/wall.ts";
import { BEDTIMES, THRESHOLD } from "../shell/settings.ts";

interface Props {
  value: number;
  onChange: (value: number) => void;
}

export function ThresholdPicker(props: Props & { most?: number }) {
  const { value, onChange, most = THRESHOLD.max } = props;
  const { t, format } = useLocale();
  // In mmol/L two thresholds can read alike. The chosen one stands for them, or else the nearer.
  const offGrid = (mgDl: number) => {
    const tenths = 10 * format.inUnit(mgDl);
    return mgDl === value ? -1 : Math.abs(tenths - Math.round(tenths));
  };
  const byLabel = new Map<string, number>();
  for (let mgDl: number = THRESHOLD.min; mgDl <= most; mgDl++) {
    const known = byLabel.get(format.glucose(mgDl));
    if (!known || offGrid(mgDl) < offGrid(known)) byLabel.set(format.glucose(mgDl), mgDl);
  }
  const options = [...byLabel].map(([label, value]) => ({ label, value }));
  return <Select label={t("forecasts-threshold")} {...{ value, options, onChange }} />;
}

export function BedtimePicker({ value, onChange }: Props) {
  const { t, format } = useLocale();
  const options = BEDTIMES.map((value) => ({ value, label: format.time(value * MINUTE_S) }));
  return <Select label={t("forecasts-bedtime")} {...{ value, options, onChange }} />;
}
