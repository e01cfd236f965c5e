import type { PatternText, RuleText } from "lowcast";
import type { ComponentChildren } from "preact";
import { useLocale } from "../locale/index.ts";

interface Props {
  text: PatternText;
  selected: string | undefined;
  onSelect: (id: string | undefined, days: string[]) => void;
}

export function Findings({ text, selected, onSelect }: Props) {
  const { t } = useLocale();
  const showDays = (id: string, days: string[]) =>
    days.length > 0 && (
      <button
        type="button"
        class={`button no-print ${selected === id ? "primary" : ""}`}
        aria-pressed={selected === id}
        onClick={() => (selected === id ? onSelect(undefined, []) : onSelect(id, days))}
      >
        {t("patterns-show-days", { count: days.length })}
      </button>
    );

  return (
    <>
      <p class="muted">{text.method}</p>
      {text.outcomes.map(({ outcome, heading, note, patterns }) => (
        <div key={outcome} class="card stack" data-outcome={outcome}>
          <h3>{heading}</h3>
          {note && <p class="muted">{note}</p>}
          {patterns.length > 0 && (
            <div class="patterns-list">
              {patterns.map((pattern, index) => (
                <Pattern key={pattern.conditions.join()} pattern={pattern}>
                  {showDays(`${outcome}-${index}`, pattern.days)}
                </Pattern>
              ))}
            </div>
          )}
        </div>
      ))}
      <div class="patterns-list">
        {text.nights.map(({ heading, finding, definition, days }, index) => (
          <div key={heading} class="card patterns-night">
            <h3>{heading}</h3>
            <p>{finding}</p>
            <p class="muted small">{definition}</p>
            {showDays(`night-${index}`, days)}
          </div>
        ))}
      </div>
      <p class="muted small">{text.caution}</p>
    </>
  );
}

function Pattern({ pattern, children }: { pattern: RuleText; children: ComponentChildren }) {
  return (
    <article class="patterns-pattern" data-confirmed={pattern.confirmed}>
      <span class="badge">{pattern.status}</span>
      <h4>{pattern.lead}</h4>
      <ul>
        {pattern.conditions.map((condition) => (
          <li key={condition}>{condition}</li>
        ))}
      </ul>
      <p>{pattern.support}</p>
      <p class="muted small">{pattern.check}</p>
      {children}
    </article>
  );
}
