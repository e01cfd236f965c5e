import "./shell.css";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { engine } from "../../engine/index.ts";
import { onErased } from "../../storage/erasure.ts";
import { takeHandOver } from "../../storage/hand-over.ts";
import { Failure } from "../common/Failure.tsx";
import { ErasureStatus } from "../data/Erasure.tsx";
import { StoredData } from "../data/StoredData.tsx";
import { LocaleContext, useLoadedLocale } from "../locale/index.ts";
import { Arrival } from "../opening/Arrival.tsx";
import { FileInput } from "../opening/FileInput.tsx";
import { OpeningStatus } from "../opening/OpeningStatus.tsx";
import { useOpening } from "../opening/useOpening.ts";
import { Results } from "../results/Results.tsx";
import { Welcome } from "../welcome/Welcome.tsx";
import { Header } from "./Header.tsx";
import { useSession } from "./session.ts";
import { type ChangeSetting, useSettings } from "./settings.ts";
import { UpdatePrompt } from "./UpdatePrompt.tsx";

/** An erasure starts a new visit, which ends all the work and drops all the state of the last. */
export function App() {
  const choices = useSettings();
  const [erasures, setErasures] = useState(0);
  useEffect(() => onErased(() => setErasures((count) => count + 1)), []);
  return <Visit key={erasures} choices={choices} followsErasure={erasures > 0} />;
}

interface Props {
  choices: ReturnType<typeof useSettings>;
  followsErasure: boolean;
}

function Visit({ choices, followsErasure }: Props) {
  const [handed] = useState(takeHandOver);
  const session = useSession(!handed && !followsErasure);
  const opening = useOpening(session);
  useEffect(() => handed && opening.receive(handed), []);
  const { person } = session;
  const settings = { ...choices.settings, ...(person?.remembered ? {} : person?.settings) };
  const change: ChangeSetting = (name, to) => {
    session.dropSetting(name);
    choices.change(name, to);
  };

  const locale = useLoadedLocale(settings.language, settings.unit ?? person?.unit ?? "mg/dL");
  // Before the effects that ask the workers for sentences.
  useLayoutEffect(() => {
    if (!locale) return;
    document.title = locale.t("shell-title");
    engine.speak(locale.language, locale.crateMessages);
  }, [locale]);
  if (!locale) return null;

  const status = <OpeningStatus opening={opening} />;
  return (
    <LocaleContext.Provider value={locale}>
      <Header onChange={change} showUnit={person !== undefined} />
      <main class="shell-width shell-main stack">
        <UpdatePrompt closesFile={person !== undefined && !person.remembered} />
        <div role="status" class="live">
          {followsErasure && !person && !session.starting && (
            <ErasureStatus failed={session.stored} />
          )}
        </div>
        {session.storageError !== undefined && <Failure error={session.storageError} />}
        {person && (
          <Results key={person.key} {...{ person, session, opening, settings, change }}>
            {status}
            <Arrival session={session} />
          </Results>
        )}
        {!person && !session.starting && (
          <>
            {session.stored && <StoredData session={session} />}
            <Welcome onPick={() => opening.pick("replace")} onSample={opening.sample}>
              {status}
            </Welcome>
          </>
        )}
        {!session.starting && <FileInput opening={opening} />}
      </main>
      <footer class="shell-width shell-footer muted small">
        <p>{locale.t("shell-disclaimer")}</p>
      </footer>
    </LocaleContext.Provider>
  );
}
