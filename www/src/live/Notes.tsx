import type { Phrase, RemarkKind } from "lowcast";
import { Notice } from "../ui/common/Notice.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { say } from "../ui/locale/say.ts";
import { wallAt } from "../ui/locale/wall.ts";
import type { Suspension } from "./useAwake.ts";
import { reloadWithoutDemo } from "./visit.ts";
import type { Standing } from "./watch.ts";

/** Remarks that leave nothing to put right. */
const EXPECTED: (RemarkKind | undefined)[] = [
  "recovering",
  "warming_up",
  "chances_at_other_threshold",
];

/** Why the readings cannot be believed, and what to do. It stands in the alert itself. */
export function causeOf({ words }: Standing): Phrase | undefined {
  const isDistrusted = words.present.some(({ id }) => id === "alerts-distrusted");
  return isDistrusted ? words.remarks[0] : undefined;
}

interface Props {
  standing: Standing | undefined;
  hasSound: boolean;
  staysAwake: boolean;
  suspensions: Suspension[];
  dismiss: () => void;
}

/** Whatever may have kept an alert from the person, or raised one. */
export function Notes({ standing, hasSound, staysAwake, suspensions, dismiss }: Props) {
  const locale = useLocale();
  const { t, format } = locale;
  const { status, words } = standing ?? {};
  const cause = standing && causeOf(standing);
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
      {words?.remarks.map(
        (phrase, place) =>
          phrase !== cause && (
            <Notice
              key={phrase.id}
              tone={EXPECTED.includes(status?.remarks[place]?.kind) ? "info" : "warning"}
            >
              {say(phrase, locale)}
            </Notice>
          ),
      )}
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
