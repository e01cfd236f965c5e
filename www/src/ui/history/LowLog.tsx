import type { Alarms, Episode, GlucoseRecord, LowLogOptions, LowOrder } from "lowcast";
import { useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { Choice } from "../common/Choice.tsx";
import { download } from "../common/download.ts";
import { Failure } from "../common/Failure.tsx";
import { LogButtons } from "../common/LogButtons.tsx";
import { LogCells } from "../common/LogCells.tsx";
import { useAsync } from "../common/useAsync.ts";
import { Working } from "../common/Working.tsx";
import { useLocale } from "../locale/index.ts";
import { HOUR_S, wallSeconds } from "../locale/wall.ts";
import { type Editing, Unsaved } from "../notes/editing.tsx";
import type { WallSpan } from "../trace/clock.ts";

const FIRST_SHOWN = 10;
const ORDERS = ["worst", "latest"] as const;

interface Props {
  record: GlucoseRecord;
  /** What the alerts made of these same lows, once that has been replayed. */
  alarms: Alarms | undefined;
  editing: Editing;
  /** Called as a link to the trace is followed. */
  onShow: (span: WallSpan) => void;
}

/** Every low, with what came before it and after. */
export function LowLog({ record, alarms, editing, onShow }: Props) {
  const { t, format, language, unit } = useLocale();
  const [order, setOrder] = useState<LowOrder>("worst");
  const [shown, setShown] = useState(FIRST_SHOWN);
  // A box shows its tick at once, and not only when the log has been worked out again.
  const [ticks, setTicks] = useState<Record<number, boolean | undefined>>({});
  const [failure, setFailure] = useState<unknown>();
  const mark = (low: Episode, isPressure: boolean) => {
    const tick = (to?: boolean) => setTicks((last) => ({ ...last, [low.start.elapsed_s]: to }));
    tick(isPressure);
    editing.apply({ low, isPressure }).catch((cause: unknown) => {
      tick(undefined);
      setFailure(cause);
    });
  };
  const {
    value: log,
    error,
    pending,
  } = useAsync(() => {
    const warnings: LowLogOptions["warnings"] = (alarms?.episodes ?? []).map((low) => [
      low.onset.elapsed_s,
      low.lead_minutes,
    ]);
    return engine.lowLog(record, { order, warnings, language, unit });
  }, [record, order, alarms, language, unit]);
  if (!log) return error ? <Failure error={error} /> : <Working />;

  const { lows } = log.found;
  const save = () =>
    download(`${t("log-file-name")}-${record.last.wall.slice(0, 10)}.csv`, "text/csv", log.csv);
  // From the dose or meal that may have led to it, to the rebound.
  const around = ({ start, end }: Episode) => ({
    from: wallSeconds(start.wall) - 6 * HOUR_S,
    to: wallSeconds(end.wall) + 3 * HOUR_S,
  });
  return (
    <div id="lows" class="card stack tight" aria-busy={pending}>
      <div class="row spread">
        <h3>{t("log-title", { count: lows.length })}</h3>
        {lows.length > 1 && (
          <Choice<LowOrder>
            label={t("log-order")}
            value={order}
            options={ORDERS.map((value) => ({ value, label: t(`log-${value}`) }))}
            onChange={setOrder}
          />
        )}
      </div>
      {lows.length > 0 && (
        <>
          <ol class="log small">
            {lows.slice(0, shown).map(({ episode, pressure }, place) => {
              const id = `low-${episode.start.elapsed_s}`;
              return (
                <li key={id} class={`level-${episode.level}`}>
                  {/* biome-ignore lint/a11y/useValidAnchor: it leads to the trace, and the back button returns */}
                  <a id={id} href="#trace" onClick={() => onShow(around(episode))}>
                    {format.weekday(episode.start.wall)} {format.dateTime(episode.start.wall)}
                  </a>
                  <LogCells columns={log.columns} cells={log.rows[place]} />
                  <label>
                    <input
                      type="checkbox"
                      aria-describedby={id}
                      checked={ticks[episode.start.elapsed_s] ?? pressure}
                      onChange={({ currentTarget }) => mark(episode, currentTarget.checked)}
                    />
                    {t("log-pressure")}
                  </label>
                </li>
              );
            })}
          </ol>
          <div class="row">
            <LogButtons shown={shown} total={lows.length} onShown={setShown} onSave={save} />
          </div>
          <p class="live small" role="status">
            {log.pressure}
          </p>
          {failure !== undefined && <Failure error={failure} />}
          <Unsaved editing={editing} />
          <p class="small muted">
            {log.key} {t("log-hint")}
          </p>
        </>
      )}
    </div>
  );
}
