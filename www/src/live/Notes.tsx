import type { LiveStatus } from "lowcast";
import { Notice } from "../ui/common/Notice.tsx";
import { reading } from "../ui/forecasts/wording.ts";
import { useLocale } from "../ui/locale/index.ts";
import { wallAt } from "../ui/locale/wall.ts";
import type { Suspension } from "./useAwake.ts";
import { reloadWithoutDemo } from "./visit.ts";

interface Props {
  status: LiveStatus | undefined;
  hasSound: boolean;
  staysAwake: boolean;
  suspensions: Suspension[];
  dismiss: () => void;
}

/** Whatever may have kept an alert from the person, or raised one. */
export function Notes({ status, hasSound, staysAwake, suspensions, dismiss }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  return (
    <div class="stack tight live live-notes" role="status">
      {!hasSound && (
        <Notice tone="warning">
          <div class="row spread">
            <p>{t("live-no-sound")}</p>
            {/* Any tap on the page allows sound. */}
            <button type="button" class="button primary">
              {t("live-allow-sound")}
            </button>
          </div>
        </Notice>
      )}
      {suspensions.length > 0 && (
        <Notice tone="warning">
          {suspensions.map(({ fromMs, untilMs }) => (
            <p key={fromMs}>
              {t("live-suspended", {
                duration: format.duration(Math.max(1, (untilMs - fromMs) / 60_000)),
                from: format.time(wallAt(fromMs)),
                until: format.time(wallAt(untilMs)),
              })}
            </p>
          ))}
          <button type="button" class="button quiet" onClick={dismiss}>
            {t("live-dismiss")}
          </button>
        </Notice>
      )}
      {status?.remarks.map(({ kind, minutes = 0, mg_dl = 0 }) => (
        <Notice key={kind} tone={kind === "recovering" ? "info" : "warning"}>
          {t(`alerts-remark-${kind}`, {
            duration: format.duration(minutes),
            glucose: reading(mg_dl, locale),
          })}
        </Notice>
      ))}
      {!staysAwake && status?.reading && <Notice>{t("live-not-awake")}</Notice>}
    </div>
  );
}

export function DemoNote({ isOver }: { isOver: boolean }) {
  const { t } = useLocale();
  return (
    <Notice>
      <div class="row spread">
        <p>{t(isOver ? "live-demo-over" : "live-demo-note")}</p>
        <button type="button" class="button" onClick={reloadWithoutDemo}>
          {t("live-demo-leave")}
        </button>
      </div>
    </Notice>
  );
}
