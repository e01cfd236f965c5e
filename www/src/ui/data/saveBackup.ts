import { writeBackup } from "../../storage/backup.ts";
import type { Belongings } from "../../storage/remembered.ts";
import { download } from "../common/download.ts";
import { type Settings, settingTexts } from "../shell/settings.ts";

export function saveBackup(
  { record, unit, models, fitted }: Belongings,
  settings: Partial<Settings>,
): void {
  const backup = { record: record.bytes, unit, models, fitted, settings: settingTexts(settings) };
  const name = `lowcast-backup-${record.last.wall.slice(0, 10)}.json`;
  download(name, "application/json", writeBackup(backup));
}
