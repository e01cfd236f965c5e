import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { Choice } from "../ui/common/Choice.tsx";
import { Disclosure } from "../ui/common/Disclosure.tsx";
import { Notice } from "../ui/common/Notice.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { Chances } from "./Chances.tsx";
import { OwnControls } from "./Controls.tsx";
import { worstState } from "./gravity.ts";
import { Remarks } from "./Notes.tsx";
import { Tile } from "./Now.tsx";
import { Outlook } from "./Outlook.tsx";
import { OtherSite } from "./SiteForms.tsx";
import { mayBeMistyped, type Screen } from "./screen.ts";
import type { Person } from "./usePeople.ts";
import type { Visit } from "./visit.ts";
import { faultOf, named } from "./wording.ts";

/**
 * Everyone at a glance, and under that the controls and chances of one of them. Nobody changes place,
 * so that a tap in the dark finds the person that it was meant for.
 */
export function Together({ people, visit, ...given }: Screen & { people: Person[] }) {
  const { t } = useLocale();
  const { isTesting, isPinned } = given;
  const [place, setPlace] = useState(0);
  const chosen = people[place];
  return (
    <>
      <h1 class="visually-hidden">{t("live-household")}</h1>
      <div class="stack tight live" role="status">
        {given.lapses}
      </div>
      <div class="live-tiles" data-state={worstState(people)}>
        {people.map((person) => (
          <Tile key={person.name} {...{ person, isTesting, isPinned }} />
        ))}
      </div>
      <div class="stack tight live" role="status">
        {people.map((person) => (
          <Fragment key={person.name}>
            <Fault {...{ person, visit }} />
            <Remarks person={person} />
          </Fragment>
        ))}
        {given.advice}
      </div>
      <div class="live-outlooks">
        {people.map((person) => (
          // It keeps its place while it has no chart, so that none stands under another's tile.
          <div key={person.name}>
            <Outlook person={person} />
          </div>
        ))}
      </div>
      <div class="row live-whose">
        <b aria-hidden="true">{t("live-whose")}</b>
        <Choice
          label={t("live-whose")}
          value={place}
          options={people.map(({ name }, value) => ({ value, label: name }))}
          onChange={setPlace}
        />
      </div>
      {/* The key keeps one person's figures and open forms from lingering under another's name. */}
      {chosen && (
        <div key={place} class="stack">
          <OwnControls person={chosen} visit={visit} />
          {chosen.watched?.standing && <Chances {...chosen.watched.standing} name={chosen.name} />}
        </div>
      )}
      {given.controls}
    </>
  );
}

/** What the tile leaves out, and the way to another address or token. */
function Fault({ person, visit }: { person: Person; visit: Visit }) {
  const locale = useLocale();
  const { name, connection, watched } = person;
  const fault = watched && faultOf(watched, locale);
  return (
    <>
      {fault && <Notice tone="warning">{named(name, fault, locale.t)}</Notice>}
      {visit.kind === "site" && connection && mayBeMistyped(person) && (
        <Disclosure title={named(name, locale.t("live-other-site"), locale.t)}>
          {() => <OtherSite {...{ visit, connection }} />}
        </Disclosure>
      )}
    </>
  );
}
