import type { TargetSet } from "lowcast";
import { useState } from "preact/hooks";
import { CONSENSUS, LIMITS, type Range } from "../chart/glucose.ts";
import { Notice } from "../common/Notice.tsx";
import { Select } from "../common/Select.tsx";
import { useLocale } from "../locale/index.ts";
import { NAMED_TARGETS, OWN_RANGE, targetSet } from "../shell/targets.ts";

const rangeText = ({ low_mg_dl, high_mg_dl }: Range) => `${low_mg_dl}-${high_mg_dl}`;

interface Props {
  targets: TargetSet;
  /** Called with the text of the setting. */
  onChange: (text: string) => void;
}

export function TargetPicker({ targets, onChange }: Props) {
  const { t, unit } = useLocale();
  return (
    <div class="summary-picker row">
      <Select<string>
        label={t("summary-targets")}
        value={targets.kind}
        options={[...NAMED_TARGETS, "own"].map((value) => {
          return { value, label: t(`summary-targets-${value}`) };
        })}
        onChange={(kind) => onChange(kind === "own" ? rangeText(CONSENSUS) : kind)}
      />
      {targets.kind === "own" && <OwnRange key={unit} range={targets} onChange={onChange} />}
    </div>
  );
}

function OwnRange({ range, onChange }: { range: Range } & Pick<Props, "onChange">) {
  const { t, format, unit } = useLocale();
  // What was typed and is no range. It stays in the fields, and is not used.
  const [refused, setRefused] = useState<Range>();
  const shown = refused ?? range;
  const decimals = unit === "mg/dL" ? 0 : 1;
  const field = (end: keyof Range, label: string) => (
    <label class="row small">
      {label}
      <input
        type="number"
        class="summary-limit"
        step={10 ** -decimals}
        value={Number.isNaN(shown[end]) ? "" : format.inUnit(shown[end]).toFixed(decimals)}
        aria-invalid={refused !== undefined}
        onChange={({ currentTarget }) => {
          const typed = currentTarget.valueAsNumber;
          // As the readings are converted: 7.8 mmol/L alone would round past its twin.
          const mgDl = typed === 7.8 && decimals > 0 ? LIMITS.tight : typed / format.inUnit(1);
          const next = { ...shown, [end]: Math.round(mgDl) };
          const isRange = targetSet(rangeText(next)) !== undefined;
          setRefused(isRange ? undefined : next);
          if (isRange) onChange(rangeText(next));
        }}
      />
    </label>
  );
  const limits = { least: format.glucose(OWN_RANGE.min), most: format.glucose(OWN_RANGE.max) };
  return (
    <>
      {field("low_mg_dl", t("summary-own-low", { unit }))}
      {field("high_mg_dl", t("summary-own-high", { unit }))}
      {refused && <Notice tone="error">{t("summary-own-refused", limits)}</Notice>}
    </>
  );
}
