import { Disclosure } from "../ui/common/Disclosure.tsx";
import { Working } from "../ui/common/Working.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { Chances } from "./Chances.tsx";
import { OwnControls } from "./Controls.tsx";
import { isDemo } from "./demo.ts";
import { DemoNote, Remarks } from "./Notes.tsx";
import { Now } from "./Now.tsx";
import { Outlook } from "./Outlook.tsx";
import { OtherSite } from "./SiteForms.tsx";
import { mayBeMistyped, type Screen } from "./screen.ts";
import type { Person } from "./usePeople.ts";

/** One person, with the whole screen. */
export function Alone({
  person,
  visit,
  isTesting,
  isPinned,
  ...given
}: Screen & { person: Person }) {
  const { t } = useLocale();
  const { name, source, connection, watched } = person;
  const fields = visit.kind === "site" && connection && <OtherSite {...{ visit, connection }} />;
  if (!watched) {
    return (
      <>
        <Working label={t("live-connecting")} />
        {fields && <Disclosure title={t("live-other-site")}>{() => fields}</Disclosure>}
      </>
    );
  }
  return (
    <>
      {isDemo(source) && <DemoNote isOver={source.isOver()} />}
      <div class="live-glance">
        <Now {...{ person, watched, isTesting, isPinned }} />
        <div class="stack tight live live-notes" role="status">
          {given.lapses}
          <Remarks person={person} />
          {given.advice}
        </div>
        <Outlook person={person} />
      </div>
      {mayBeMistyped(person) && fields}
      {watched.standing && <Chances {...watched.standing} name={name} />}
      <OwnControls {...{ person, visit }} />
      {given.controls}
    </>
  );
}
