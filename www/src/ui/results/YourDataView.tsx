import type { TargetSet } from "lowcast";
import { withFiles } from "../../same-bytes.ts";
import { Backup } from "../data/Backup.tsx";
import { Downloads } from "../data/Downloads.tsx";
import { Keeping } from "../data/Keeping.tsx";
import { useLocale } from "../locale/index.ts";
import { Loaded } from "../models/Loaded.tsx";
import { Models } from "../models/Models.tsx";
import { ImportNotes } from "../opening/ImportNotes.tsx";
import type { Opening } from "../opening/useOpening.ts";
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
  opening: Opening;
}

export function YourDataView({ person, session, forecasting, settings, targets, opening }: Props) {
  const { t } = useLocale();
  const { models, changeModels } = session;
  return (
    <>
      {person.notes && (
        <ImportNotes
          notes={person.notes}
          zone={person.origin?.options.time_zone}
          onAnswer={opening.correct}
        />
      )}
      <div class="columns">
        <Keeping person={person} session={session} />
        <Backup {...{ person, models, settings }} onRestore={() => opening.pick()} />
        <Downloads person={person} settings={forecasting.settings} targets={targets} />
      </div>
      <Section id="models" title={t("models-title")}>
        <Models
          record={forecasting.record}
          settings={forecasting.settings}
          onLoad={(model) => changeModels((loaded) => withFiles(loaded, [model]))}
        />
        <div role="status" class="live">
          {models.length > 0 && <Loaded models={models} onChange={changeModels} />}
        </div>
      </Section>
    </>
  );
}
