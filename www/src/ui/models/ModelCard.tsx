import type { Card, CardFigure, Estimate } from "lowcast";
import { Notice } from "../common/Notice.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { taskName } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";

/** What makes a card's figures look better than the model is. */
function Caveats({ card }: { card: Card }) {
  const { t } = useLocale();
  return (
    <>
      {card.leaky && <Notice tone="warning">{t("models-leaky")}</Notice>}
      {card.counts_current && <Notice tone="warning">{t("models-counts-current")}</Notice>}
      {card.fitted_to_a_person && <Notice>{t("models-fitted")}</Notice>}
    </>
  );
}

/** What a model's author says of it. All of it is shown as text. */
export function ModelCard({ card }: { card: Card }) {
  const locale = useLocale();
  const { t, format } = locale;
  const entry = (label: string, ...lines: string[]) =>
    lines.some(Boolean) && (
      <div>
        <dt>{label}</dt>
        {lines.filter(Boolean).map((line) => (
          <dd key={line}>{line}</dd>
        ))}
      </div>
    );
  const estimate = (figure: Estimate | undefined) => {
    if (!figure) return "–";
    const [value, low, high] = [figure.value, figure.low, figure.high].map((number) =>
      format.number(number, Math.abs(figure.value) < 10 ? 3 : 1),
    );
    return figure.low === figure.high ? `${value}` : `${value} (${low}–${high})`;
  };
  const row = (figure: CardFigure) => [
    taskName(figure.task, locale),
    t("models-part", { part: figure.part }),
    figure.metric.replaceAll("_", " "),
    estimate(figure.model),
    estimate(figure.baseline),
  ];
  const baselines = card.figures.filter((figure) => figure.baseline).map((f) => f.baseline_name);
  return (
    <div class="stack">
      <Caveats card={card} />
      <p class="small muted">{t("models-authors-words")}</p>
      <dl class="models-card stack tight small">
        {entry(t("models-tasks"), card.tasks.map((task) => taskName(task, locale)).join(", "))}
        {entry(t("models-author"), card.author)}
        {entry(t("models-architecture"), card.architecture)}
        {entry(t("models-data"), card.data, ...card.credit)}
        {entry(t("models-split"), card.split)}
        {entry(t("models-findings"), ...card.findings)}
        {entry(t("models-limits"), ...card.limits)}
        {entry(t("models-baseline"), ...new Set(baselines))}
      </dl>
      {card.figures.length === 0 ? (
        <Notice tone="warning">{t("models-no-figures")}</Notice>
      ) : (
        <TextForm
          title={t("models-figures")}
          caption={t("models-figures")}
          head={["tasks", "people", "metric", "model", "baseline"].map((id) => t(`models-${id}`))}
          rows={() => card.figures.map(row)}
        />
      )}
    </div>
  );
}
