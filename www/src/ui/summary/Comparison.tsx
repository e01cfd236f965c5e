import type { Figures, Target } from "lowcast";
import type { ComponentChildren } from "preact";
import { useLocale } from "../locale/index.ts";
import { Swatch } from "./RangesBar.tsx";

export interface Periods {
  current: Figures;
  /** Left out where the period before has too little data to compare. */
  previous: Figures | undefined;
}

export interface Row {
  name: string;
  /** A few words under the name. */
  detail: string;
  /** The colour of the swatch beside the name. */
  color?: string;
  value: (period: Figures) => ComponentChildren;
  /** Under this period's value. */
  note?: ComponentChildren;
  /** The cells after those of the two periods. */
  rest: ComponentChildren[];
}

interface Props extends Periods {
  title: string;
  /** The heading over the rows' names, for screen readers. */
  subject: string;
  /** The headings of each row's `rest`. */
  rest: ComponentChildren[];
  rows: Row[];
}

/** A table of figures, each beside its value in the period before. */
export function Comparison({ title, subject, current, previous, rest, rows }: Props) {
  const { t } = useLocale();
  return (
    <table class="summary-table" aria-label={title}>
      <thead>
        <tr>
          <th scope="col">
            <span class="visually-hidden">{subject}</span>
          </th>
          <th scope="col">{t("summary-current")}</th>
          {rest.map((heading, column) => (
            <th key={column} scope="col">
              {heading}
            </th>
          ))}
          {previous && <th scope="col">{t("summary-previous")}</th>}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.name}>
            <th scope="row">
              {row.color && <Swatch color={row.color} />}
              {row.name} <small>{row.detail}</small>
            </th>
            <td>
              <strong>{row.value(current)}</strong> {row.note && <small>{row.note}</small>}
            </td>
            {row.rest.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
            {previous && <td class="muted">{row.value(previous)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A target, and in words whether it is met. */
export function Verdict({ target, bound }: { target: Target; bound: "<" | ">" | "≤" }) {
  const { t, format } = useLocale();
  return (
    <>
      <span class="summary-unbroken">
        {bound} {format.percent(target.limit)}
      </span>{" "}
      <small class={target.met ? "summary-met" : "summary-missed"}>
        {target.met ? t("summary-met") : t("summary-missed")}
      </small>
    </>
  );
}
