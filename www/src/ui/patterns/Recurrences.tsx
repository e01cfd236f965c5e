import type { PatternText, RecurrenceText, Recurring } from "lowcast";
import { Disclosure } from "../common/Disclosure.tsx";
import { TextForm } from "../common/TextForm.tsx";
import { reading } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";
import { Group } from "./Group.tsx";
import { LowMap } from "./LowMap.tsx";
import { Meals } from "./Meals.tsx";
import { type MarkDays, ShowDays } from "./ShowDays.tsx";

interface Props {
  recurring: Recurring;
  words: PatternText;
  onMarkDays: MarkDays;
}

/** What a diabetes nurse would look for: when lows come, what they follow, and meals. */
export function Recurrences({ recurring, words, onMarkDays }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const { patterns, low_map, meals, dips } = recurring;
  // In the order of `patterns`.
  const texts = words.recurring;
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
          <h4>{kind === "low_window" ? t("patterns-window") : text.heading}</h4>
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
                ...[from_mg_dl, lowest_mg_dl].map((mgDl) => reading(mgDl, locale)),
              ])
            }
          />
        )}
      </article>
    );
  };
  const lowWindow = texts.find((_, place) => patterns[place]?.subject.kind === "low_window");
  const rest = texts.filter((text) => text !== lowWindow);
  const standing = rest
    .filter(({ stands_out }) => stands_out)
    .toSorted((a, b) => Number(b.confirmed) - Number(a.confirmed));
  const others = rest.filter(({ stands_out }) => !stands_out);
  return (
    <div id="recurring" class="stack">
      <div class="card stack">
        <h3>{t("patterns-map")}</h3>
        <div class="patterns-list">
          {lowWindow && article(lowWindow)}
          <LowMap map={low_map} />
        </div>
      </div>
      <div class="card stack tight">
        <h3>{t("patterns-recurring")}</h3>
        {standing.length > 0 ? (
          <div class="patterns-list">{standing.map(article)}</div>
        ) : (
          <p>{t("patterns-none-stands-out")}</p>
        )}
        {words.dips && <p class="small muted">{words.dips}</p>}
        {others.length > 0 && (
          <Disclosure title={t("patterns-others", { count: others.length })}>
            {() => <div class="patterns-list">{others.map(article)}</div>}
          </Disclosure>
        )}
      </div>
      <div id="weekends" class="card stack tight">
        <h3>{words.weekends.heading}</h3>
        <Group group={words.weekends} />
      </div>
      {meals.length > 0 && <Meals meals={meals} sentences={words.meals} />}
    </div>
  );
}
