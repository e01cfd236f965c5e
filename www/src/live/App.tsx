import "../ui/shell/shell.css";
import "./live.css";
import "./together.css";
import type { Unit } from "lowcast";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { speak } from "../engine/lane.ts";
import { keepOffline } from "../engine/updates.ts";
import { onErased } from "../storage/erasure.ts";
import { recall } from "../storage/remembered.ts";
import { Failure } from "../ui/common/Failure.tsx";
import { Notice } from "../ui/common/Notice.tsx";
import { useAsync } from "../ui/common/useAsync.ts";
import { Working } from "../ui/common/Working.tsx";
import { LocaleContext, useLoadedLocale } from "../ui/locale/index.ts";
import { Header } from "../ui/shell/Header.tsx";
import { useSettings } from "../ui/shell/settings.ts";
import { ConnectForm } from "./ConnectForm.tsx";
import { demoSource } from "./demo.ts";
import { Following } from "./Following.tsx";
import { siteSource } from "./site.ts";
import { keepUnit, keptUnit, type Visit } from "./visit.ts";

/** Another tab can hold the storage for ever, and nothing rings until the watching has begun. */
const STORAGE_MS = 5000;

/** Everyone's source, and the models that the person keeps on the file page. */
async function prepare(visit: Visit) {
  if (visit.kind === "form") return undefined;
  const members =
    visit.kind === "demo"
      ? [{ source: await demoSource() }]
      : visit.people.map((connection) => ({ source: siteSource(connection), connection }));
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, STORAGE_MS, undefined));
  const kept = await Promise.race([recall().catch(() => undefined), late]);
  // Not their fits: those are of a file, which may be another person's.
  return { members, models: kept?.models ?? [] };
}

export function App({ visit: first }: { visit: Visit }) {
  const [visit, setVisit] = useState(first);
  const { settings, change } = useSettings();
  const [siteUnit, setSiteUnit] = useState(() => keptUnit(first));
  const onUnit = (unit: Unit) => {
    // A site that has not answered is taken to be in mg/dL, so only the other unit is news.
    if (unit === "mg/dL") return;
    keepUnit(visit, unit);
    setSiteUnit(unit);
  };
  const prepared = useAsync(() => prepare(visit), [visit]);
  useEffect(() => onErased(() => setVisit({ kind: "form" })), []);
  // An update waits for the next visit, since a reload would interrupt the alarm.
  useEffect(() => void keepOffline(() => {}), []);

  const locale = useLoadedLocale(settings.language, settings.unit ?? siteUnit);
  useLayoutEffect(() => {
    if (!locale) return;
    document.title = locale.t("live-title");
    speak(locale.language, locale.crateMessages);
  }, [locale]);
  if (!locale) return null;

  const { t } = locale;
  return (
    <LocaleContext.Provider value={locale}>
      <Header onChange={change} showUnit={visit.kind !== "form"} />
      <main class="shell-width shell-main stack live-main">
        {visit !== first && <Notice tone="warning">{t("live-erased")}</Notice>}
        {visit.kind === "form" ? (
          <ConnectForm key={visit} />
        ) : prepared.value ? (
          <Following {...{ visit, settings, change, onUnit, ...prepared.value }} />
        ) : prepared.error ? (
          <Failure error={prepared.error} />
        ) : (
          <Working label={t("live-connecting")} />
        )}
      </main>
      <footer class="shell-width shell-footer muted small">
        <p>{t("shell-disclaimer")}</p>
      </footer>
    </LocaleContext.Provider>
  );
}
