import type { RemarkKind } from "lowcast";
import { Notice } from "../ui/common/Notice.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { say } from "../ui/locale/say.ts";
import { wallAt } from "../ui/locale/wall.ts";
import type { Suspension } from "./useAwake.ts";
import type { Person } from "./usePeople.ts";
import { reloadWithoutDemo } from "./visit.ts";
import { causeOf, named } from "./wording.ts";

/** Remarks that leave nothing to put right. */
const EXPECTED: (RemarkKind | undefined)[] = [
  "recovering",
  "warming_up",
  "chances_at_other_threshold",
];

export interface Lapses {
  hasSound: boolean;
  suspensions: Suspension[];
  dismiss: () => void;
}

/** Whatever may have kept everyone's alerts from being heard. */
export function PageNotes({ hasSound, suspensions, dismiss }: Lapses) {
  const { t, format } = useLocale();
  return (
    <>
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
    </>
  );
}

/** Whatever may have raised or hidden one person's alert. */
export function Remarks({ person: { name, watched } }: { person: Person }) {
  const locale = useLocale();
  const standing = watched?.standing;
  if (!standing) return null;
  const { status, words } = standing;
  return (
    <>
      {words.remarks.map(
        (phrase, place) =>
          phrase !== causeOf(standing) && (
            <Notice
              key={phrase.id}
              tone={EXPECTED.includes(status.remarks[place]?.kind) ? "info" : "warning"}
            >
              {named(name, say(phrase, locale), locale.t)}
            </Notice>
          ),
      )}
    </>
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
