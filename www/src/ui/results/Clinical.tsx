import type { GlucoseRecord } from "lowcast";
import { useState } from "preact/hooks";
import { useLocale } from "../locale/index.ts";
import { Patterns } from "../patterns/index.tsx";
import { Summary } from "../summary/index.tsx";
import { Section } from "./Section.tsx";

/** The summary and the patterns. Choosing a pattern shows its days on the summary's trace. */
export function Clinical({ record }: { record: GlucoseRecord }) {
  const { t } = useLocale();
  const [markedDays, setMarkedDays] = useState<string[]>([]);
  const showDays = (days: string[]) => {
    setMarkedDays(days);
    if (days.length > 0) document.getElementById("trace")?.scrollIntoView();
  };
  return (
    <>
      <Section id="summary" title={t("results-summary")}>
        <Summary record={record} markedDays={markedDays} />
      </Section>
      <Section id="patterns" title={t("results-patterns")}>
        <Patterns record={record} onShowDays={showDays} />
      </Section>
    </>
  );
}
