import type { LiveStatus, Unit } from "lowcast";
import { useEffect, useState } from "preact/hooks";
import { Disclosure } from "../ui/common/Disclosure.tsx";
import { Working } from "../ui/common/Working.tsx";
import { useLocale } from "../ui/locale/index.ts";
import type { ChangeSetting, Settings } from "../ui/shell/settings.ts";
import { Chances } from "./Chances.tsx";
import { SiteFields } from "./ConnectForm.tsx";
import { Controls } from "./Controls.tsx";
import { useChoices } from "./choices.ts";
import { isDemo } from "./demo.ts";
import { DemoNote, Notes } from "./Notes.tsx";
import { Now } from "./Now.tsx";
import { Outlook } from "./Outlook.tsx";
import type { Source } from "./source.ts";
import { useSuspensions, useWakeLock } from "./useAwake.ts";
import { useSiren } from "./useSiren.ts";
import { useWatch } from "./useWatch.ts";
import type { Visit } from "./visit.ts";

const TEST_MS = 5000;
const DIM_FROM_HOUR = 22;
const DIM_UNTIL_HOUR = 7;

interface Props {
  visit: Visit;
  source: Source;
  models: Uint8Array[];
  settings: Settings;
  change: ChangeSetting;
  onUnit: (unit: Unit) => void;
}

function useDimming(isWanted: boolean): void {
  const hour = new Date().getHours();
  const isDim = isWanted && (hour >= DIM_FROM_HOUR || hour < DIM_UNTIL_HOUR);
  useEffect(() => {
    document.documentElement.classList.toggle("live-dim", isDim);
    return () => document.documentElement.classList.remove("live-dim");
  }, [isDim]);
}

/** Whether the address or the token may be what is wrong. */
const mayBeMistyped = ({ reading, fault }: LiveStatus) => !reading || fault === "unauthorized";

export function Following({ visit, source, settings, change, onUnit, ...given }: Props) {
  const { t } = useLocale();
  const [models, setModels] = useState(given.models);
  const [choices, choose] = useChoices();
  const isNew = visit.kind === "site" && visit.isNew;
  const { watch, watched, threshold } = useWatch({ source, models, settings, choices, isNew });
  const { alert, standing } = watched ?? {};
  const status = standing?.status;
  const [isTesting, setTesting] = useState(false);
  const ringsFor = alert?.awaits_answer ? (alert.trouble ?? "silence") : undefined;
  const hasSound = useSiren(ringsFor ?? (isTesting ? "warning" : undefined));
  const staysAwake = useWakeLock();
  const [suspensions, dismiss] = useSuspensions();
  const isCalm = alert?.state === "quiet" && !isTesting && hasSound && suspensions.length === 0;
  useDimming(choices.dims && isCalm);
  useEffect(() => status && onUnit(status.unit), [status?.unit]);
  useEffect(() => {
    if (!isTesting) return;
    const timer = setTimeout(setTesting, TEST_MS, false);
    return () => clearTimeout(timer);
  }, [isTesting]);

  const fields = visit.kind === "site" && (
    <SiteFields address={visit.connection.shown} remember={visit.remembered} />
  );
  if (!watch || !watched) {
    return (
      <>
        <Working label={t("live-connecting")} />
        {fields && <Disclosure title={t("live-other-site")}>{() => fields}</Disclosure>}
      </>
    );
  }
  const test = () => {
    setTesting(true);
    scrollTo({ top: 0 });
  };
  return (
    <>
      {isDemo(source) && <DemoNote isOver={source.isOver()} />}
      <div class="live-glance">
        <Now {...{ watched, watch, isTesting }} />
        <Notes {...{ standing, hasSound, staysAwake, suspensions, dismiss }} />
        {status?.reading && <Outlook status={status} at={status.reading.time} />}
      </div>
      {status && mayBeMistyped(status) && fields}
      {standing && <Chances {...standing} />}
      <Controls
        {...{ visit, watch, settings, change, choices, choose, threshold, test }}
        hasReadings={status?.reading !== undefined}
        addModel={(file) => setModels([...models, file])}
      />
    </>
  );
}
