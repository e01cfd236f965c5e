import type { GlucoseRecord, PatternOptions } from "lowcast";
import { useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { download } from "../common/download.ts";
import { Failure } from "../common/Failure.tsx";
import { useLocale } from "../locale/index.ts";

interface Props {
  record: GlucoseRecord;
  options: PatternOptions;
  lastDate: string;
}

export function SaveReport({ record, options, lastDate }: Props) {
  const { t, language, unit } = useLocale();
  const [days, setDays] = useState(true);
  const [error, setError] = useState<unknown>();

  function save() {
    setError(undefined);
    const name = `${t("patterns-file-name")}-${lastDate}.html`;
    engine
      .patternReport(record, options, { language, unit, days })
      .then((html) => download(name, "text/html", html), setError);
  }

  return (
    <div class="stack no-print">
      <div class="row patterns-save">
        <button type="button" class="button" onClick={save}>
          {t("patterns-save")}
        </button>
        <label>
          <input
            type="checkbox"
            checked={days}
            onChange={(event) => setDays(event.currentTarget.checked)}
          />
          {t("patterns-save-days")}
        </label>
      </div>
      <p class="muted small">{t("patterns-save-hint")}</p>
      {error !== undefined && <Failure error={error} />}
    </div>
  );
}
