import { useLocale } from "../locale/index.ts";
import type { Person } from "../shell/session.ts";
import type { Settings } from "../shell/settings.ts";
import { saveBackup } from "./saveBackup.ts";

interface Props {
  person: Person;
  models: Uint8Array[];
  settings: Settings;
  onRestore: () => void;
}

/** One file with all that is the person's, which opens like an export on any device. */
export function Backup({ person, models, settings, onRestore }: Props) {
  const { t } = useLocale();
  const { record, unit = "mg/dL", fitted, isSample } = person;
  const save = () => saveBackup({ record, unit, models, fitted }, settings);
  return (
    <div class="card stack">
      <h3>{t("data-backup")}</h3>
      <p>{t("data-backup-intro")}</p>
      <div class="row">
        {!isSample && (
          <button type="button" class="button" onClick={save}>
            {t("data-backup-save")}
          </button>
        )}
        <button type="button" class="button" onClick={onRestore}>
          {t("data-backup-restore")}
        </button>
      </div>
      <p class="small muted">{t("data-backup-hint")}</p>
    </div>
  );
}
