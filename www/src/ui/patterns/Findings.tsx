import type { PatternText, RuleText } from "lowcast";
import { Disclosure } from "../common/Disclosure.tsx";
import { useLocale } from "../locale/index.ts";
import { type MarkDays, ShowDays } from "./ShowDays.tsx";

/** The trees' rules, with the tentative ones folded away, and what the nights held. */
export function Findings({ text, onMarkDays }: { text: PatternText; onMarkDays: MarkDays }) {
  const { t } = useLocale();
  const rule = (pattern: RuleText) => (
    <article
      key={pattern.conditions.join()}
      class="patterns-pattern"
      data-confirmed={pattern.confirmed}
    >
      <div class="row spread">
        <h5>{pattern.lead}</h5>
        <span class="badge">{pattern.status}</span>
      </div>
      <ul>
        {pattern.conditions.map((condition) => (
          <li key={condition}>{condition}</li>
        ))}
      </ul>
      <p>{pattern.support}</p>
      <ShowDays days={pattern.days} onMarkDays={onMarkDays} />
      <Disclosure class="small" title={t("patterns-checked")}>
        {() => <p class="muted">{pattern.check}</p>}
      </Disclosure>
    </article>
  );
  const list = (rules: RuleText[]) =>
    rules.length > 0 && <div class="patterns-list">{rules.map(rule)}</div>;

  return (
    <>
      <div class="card stack">
        <h3>{t("patterns-rules")}</h3>
        {text.outcomes.map(({ outcome, heading, note, patterns, tentative_heading }) => {
          const folded = patterns.filter(({ confirmed }) => tentative_heading && !confirmed);
          return (
            <div key={outcome} class="stack tight" data-outcome={outcome}>
              <h4>{heading}</h4>
              {note && <p class="small muted">{note}</p>}
              {list(patterns.filter((pattern) => !folded.includes(pattern)))}
              {folded.length > 0 && (
                <Disclosure class="small" title={tentative_heading}>
                  {() => list(folded)}
                </Disclosure>
              )}
            </div>
          );
        })}
      </div>
      <div class="patterns-list">
        {text.nights.map(({ heading, finding, definition, days }) => (
          <div key={heading} class="card stack tight">
            <h3>{heading}</h3>
            <p>{finding}</p>
            <p class="muted small">{definition}</p>
            <ShowDays days={days} onMarkDays={onMarkDays} />
          </div>
        ))}
      </div>
      <p class="muted small">{text.caution}</p>
    </>
  );
}
