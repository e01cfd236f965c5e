import type { Figures } from "lowcast";
import { useState } from "preact/hooks";
import { useLocale } from "../locale/index.ts";
import { Card } from "./Card.tsx";
import { Comparison, type Periods, type Row, Verdict } from "./Comparison.tsx";

export function FiguresCard({ current, previous }: Periods) {
  const { t, format, unit } = useLocale();
  const [showsAll, setShowsAll] = useState(false);
  const row = (name: string, detail: string, value: Row["value"]): Row => {
    return { name, detail, value, rest: [] };
  };
  const longTerm = (value: (period: Figures) => string) => (period: Figures) =>
    period.enough.consensus ? value(period) : <small>{t("summary-too-little")}</small>;

  const common = [
    {
      ...row(
        t("summary-gmi"),
        t("summary-gmi-detail"),
        longTerm(({ gmi }) => format.percent(gmi, 1)),
      ),
      note: current.enough.consensus
        ? `${format.number(current.gmi_mmol_mol)} mmol/mol`
        : undefined,
    },
    row(t("summary-mean"), unit, ({ mean }) => format.glucoseNumber(mean)),
    {
      ...row(t("summary-cv"), t("summary-cv-detail"), ({ cv }) => format.percent(cv, 1)),
      note: <Verdict target={current.chosen_targets.cv} bound="≤" />,
    },
  ];
  const rarer = [
    row(t("summary-sd"), t("summary-sd-detail", { unit }), ({ sd }) => format.glucoseNumber(sd)),
    row(t("summary-mage"), t("summary-mage-detail", { unit }), ({ mage }) =>
      mage === undefined ? <small>{t("summary-no-swings")}</small> : format.glucoseNumber(mage),
    ),
    row(
      t("summary-gri"),
      t("summary-gri-detail"),
      longTerm(({ gri }) => format.number(gri)),
    ),
    row(t("summary-lbgi"), t("summary-lbgi-detail"), ({ lbgi }) => format.number(lbgi, 1)),
    row(t("summary-hbgi"), t("summary-hbgi-detail"), ({ hbgi }) => format.number(hbgi, 1)),
  ];
  const rows = showsAll ? [...common, ...rarer] : common;
  const title = t("summary-figures");
  return (
    <Card
      name="figures"
      title={title}
      lacking={!current.enough.figures && t("summary-needs-hours")}
    >
      <p class="summary-headline">
        <span class="figure-number">{format.glucose(current.mean)}</span> {t("summary-on-average")}
      </p>
      <Comparison {...{ title, current, previous, rows }} subject={t("summary-figure")} rest={[]} />
      <div>
        <button
          type="button"
          class="button quiet small"
          aria-expanded={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        >
          {t(showsAll ? "summary-fewer" : "summary-more")}
        </button>
      </div>
    </Card>
  );
}
