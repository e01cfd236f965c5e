import "./shell.css";
import { useEffect, useMemo } from "preact/hooks";
import { Failure } from "../common/Failure.tsx";
import { Notice } from "../common/Notice.tsx";
import { StoredData } from "../data/StoredData.tsx";
import { createLocale, LocaleContext } from "../locale/index.ts";
import { FileInput } from "../opening/FileInput.tsx";
import { OpeningStatus } from "../opening/OpeningStatus.tsx";
import { useOpening } from "../opening/useOpening.ts";
import { Results } from "../results/Results.tsx";
import { Welcome } from "../welcome/Welcome.tsx";
import { Header } from "./Header.tsx";
import { useSession } from "./session.ts";
import { useSettings } from "./settings.ts";
import { UpdatePrompt } from "./UpdatePrompt.tsx";

export function App() {
  const { settings, change, reset } = useSettings();
  const session = useSession(reset);
  const opening = useOpening(session);
  const { person } = session;

  const unit = settings.unit ?? person?.unit ?? "mg/dL";
  const locale = useMemo(() => createLocale(settings.language, unit), [settings.language, unit]);
  const { t } = locale;
  useEffect(() => {
    document.documentElement.lang = locale.language;
    document.title = locale.t("shell-title");
  }, [locale]);

  const status = <OpeningStatus opening={opening} />;
  return (
    <LocaleContext.Provider value={locale}>
      <Header onChange={change} showUnit={person !== undefined} />
      <main class="shell-width shell-main stack">
        <UpdatePrompt closesFile={person !== undefined && !person.remembered} />
        <div role="status" class="live">
          {session.erased && <Notice>{t("shell-erased")}</Notice>}
        </div>
        {person && (
          <Results key={person.key} {...{ person, session, opening, settings, change }}>
            {status}
          </Results>
        )}
        {!person && !session.starting && (
          <>
            {session.storageError !== undefined && <Failure error={session.storageError} />}
            {session.stored && <StoredData session={session} />}
            <Welcome onPick={() => opening.pick("replace")} onSample={opening.sample}>
              {status}
            </Welcome>
          </>
        )}
        {!session.starting && <FileInput opening={opening} />}
      </main>
      <footer class="shell-width shell-footer print-always muted small">
        <p>{t("shell-disclaimer")}</p>
      </footer>
    </LocaleContext.Provider>
  );
}
