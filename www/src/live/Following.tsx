import type { AlertState, Unit } from "lowcast";
import { useEffect, useState } from "preact/hooks";
import { Working } from "../ui/common/Working.tsx";
import { useLocale } from "../ui/locale/index.ts";
import type { ChangeSetting, Settings } from "../ui/shell/settings.ts";
import { Chances } from "./Chances.tsx";
import { SiteFields } from "./ConnectForm.tsx";
import { Controls } from "./Controls.tsx";
import { isDemo } from "./demo.ts";
import { DemoNote, Notes } from "./Notes.tsx";
import { Now } from "./Now.tsx";
import { Outlook } from "./Outlook.tsx";
import { Snooze } from "./Snooze.tsx";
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

/** Only calm is dimmed. */
function useDimming(state: AlertState | undefined, isWanted: boolean): void {
  const hour = new Date().getHours();
  const isDim = isWanted && state === "quiet" && (hour >= DIM_FROM_HOUR || hour < DIM_UNTIL_HOUR);
  useEffect(() => {
    document.documentElement.classList.toggle("live-dim", isDim);
    return () => document.documentElement.classList.remove("live-dim");
  }, [isDim]);
}

export function Following({ visit, source, settings, change, onUnit, ...given }: Props) {
  const { t } = useLocale();
  const [models, setModels] = useState(given.models);
  const { watch, status, failure, ringing } = useWatch(source, models, settings);
  const state = failure === undefined ? status?.state : "unreachable";
  const [isTesting, setTesting] = useState(false);
  const [dims, setDims] = useState(true);
  const hasSound = useSiren(ringing ? state : isTesting ? "warning" : undefined);
  const staysAwake = useWakeLock();
  const [suspensions, dismiss] = useSuspensions();
  useDimming(state, dims && !isTesting && hasSound && suspensions.length === 0);
  useEffect(() => status && onUnit(status.unit), [status?.unit]);
  useEffect(() => {
    if (!isTesting) return;
    const timer = setTimeout(setTesting, TEST_MS, false);
    return () => clearTimeout(timer);
  }, [isTesting]);

  if (!watch || !state) return <Working label={t("live-connecting")} />;
  const test = () => {
    setTesting(true);
    scrollTo({ top: 0 });
  };
  return (
    <>
      {isDemo(source) && <DemoNote isOver={source.isOver()} />}
      <div class="live-glance">
        <Now {...{ state, status, failure, ringing, isTesting }}>
          <Snooze {...{ state, ringing }} snoozedS={status?.snoozed_s} watch={watch} />
        </Now>
        <Notes {...{ status, hasSound, staysAwake, suspensions, dismiss }} />
        {status?.reading && <Outlook status={status} at={status.reading.time} />}
      </div>
      {visit.kind === "site" && status?.fault && !status.reading && (
        <SiteFields address={visit.connection.shown} remember={visit.remembered} />
      )}
      {status?.is_fresh && <Chances forecasts={status.forecasts} />}
      <Controls
        {...{ visit, watch, settings, change, dims, setDims, test }}
        hasReadings={status?.reading !== undefined}
        addModel={(file) => setModels([...models, file])}
      />
    </>
  );
}
