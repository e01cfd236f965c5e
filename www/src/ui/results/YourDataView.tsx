import type { TargetSet } from "lowcast";
import { Notice } from "../common/Notice.tsx";
import { Backup } from "../data/Backup.tsx";
import { Downloads } from "../data/Downloads.tsx";
import { Keeping } from "../data/Keeping.tsx";
import { useLocale } from "../locale/index.ts";
import { Models } from "../models/Models.tsx";
import { ImportNotes } from "../opening/ImportNotes.tsx";
import type { Person, Session } from "../shell/session.ts";
import type { Settings } from "../shell/settings.ts";
import { Section } from "./Section.tsx";
import type { Forecasting } from "./useForecasting.ts";

interface Props {
  person: Person;
  session: Session;
  forecasting: Forecasting;
  settings: Settings;
  targets: TargetSet;
  onRestore: () => void;
}

export function YourDataView({
  person,
  session,
  forecasting,
  settings,
  targets,
  onRestore,
}: Props) {
  const { t } = useLocale();
  const { models, changeModels } = session;
  return (
    <>
      {person.notes && <ImportNotes notes={person.notes} />}
      <div class="columns">
        <Keeping person={person} session={session} />
        <Backup {...{ person, models, settings, onRestore }} />
        <Downloads person={person} settings={forecasting.settings} targets={targets} />
      </div>
      <Section id="models" title={t("models-title")}>
        <Models
          record={person.record}
          settings={forecasting.settings}
          onLoad={(model) => changeModels((loaded) => [...loaded, model])}
        />
        <div role="status" class="live">
          {models.length > 0 && (
            <Notice>
              <div class="row spread">
                <p>{t("models-loaded", { count: models.length })}</p>
                <button type="button" class="button" onClick={() => changeModels(() => [])}>
                  {t("models-unload")}
                </button>
              </div>
            </Notice>
          )}
        </div>
      </Section>
    </>
  );
}
