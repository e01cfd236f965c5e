import type { RecurrenceText, Recurring } from "lowcast";
import { Disclosure } from "../common/Disclosure.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { useLocale } from "../locale/index.ts";
import { LowMap } from "./LowMap.tsx";
import { Meals } from "./Meals.tsx";
import { type MarkDays, ShowDays } from "./ShowDays.tsx";

interface Props {
  recurring: Recurring;
  /** In the order of `recurring.patterns`. */
  texts: RecurrenceText[];
  onMarkDays: MarkDays;
}

/** What a diabetes nurse would look for: when lows come, what they follow, and meals. */
export function Recurrences({ recurring, texts, onMarkDays }: Props) {
  const { t, format } = useLocale();
  const { patterns, low_map, meals, dips } = recurring;
  const article = (text: RecurrenceText) => {
    const { kind } = patterns[texts.indexOf(text)]?.subject ?? {};
    return (
      <article
        key={text.heading + text.finding}
        class="patterns-pattern"
        data-pattern={kind}
        data-confirmed={text.confirmed}
      >
        <div class="row spread">
          <h4>{text.heading}</h4>
          <span class="badge">{text.status}</span>
        </div>
        <p>{text.finding}</p>
        <ShowDays days={text.days} onMarkDays={onMarkDays} />
        <Disclosure class="small" title={t("patterns-checked")}>
          {() => <p class="muted">{`${text.check} ${text.definition}`}</p>}
        </Disclosure>
        {kind === "night_dips" && (
          <TextForm
            title={t("patterns-dips")}
            caption={text.heading}
            head={["history-onset", "patterns-dip-from", "patterns-dip-to"].map((id) => t(id))}
            rows={() =>
              dips.map(({ start, from_mg_dl, lowest_mg_dl }) => [
                format.dateTime(start.wall),
                ...[from_mg_dl, lowest_mg_dl].map(format.glucose),
              ])
            }
          />
        )}
      </article>
    );
  };
  const standing = texts.filter(({ stands_out }) => stands_out);
  const others = texts.filter(({ stands_out }) => !stands_out);
  return (
    <div id="recurring" class="stack">
      <div class="patterns-list">
        <div class="card stack">
          <h3>{t("patterns-recurring")}</h3>
          {standing.length > 0 ? standing.map(article) : <p>{t("patterns-none-stands-out")}</p>}
          {others.length > 0 && (
            <Disclosure title={t("patterns-others", { count: others.length })}>
              {() => <div class="stack">{others.map(article)}</div>}
            </Disclosure>
          )}
        </div>
        <div class="card stack tight">
          <h3>{t("patterns-map")}</h3>
          <LowMap map={low_map} />
        </div>
      </div>
      {meals.length > 0 && <Meals meals={meals} />}
    </div>
  );
}
