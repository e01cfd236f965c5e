import type { Unit } from "lowcast";
import { useState } from "preact/hooks";
import { openSummary } from "../storage/hand-over.ts";
import { Disclosure } from "../ui/common/Disclosure.tsx";
import { Notice } from "../ui/common/Notice.tsx";
import { EraseButton } from "../ui/data/Erasure.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { ConfigForm } from "./ConfigForm.tsx";
import { DarkScreen } from "./DarkScreen.tsx";
import { type Connection, MOST_PEOPLE } from "./household.ts";
import { Limits } from "./Limits.tsx";
import { OwnModel } from "./OwnModel.tsx";
import { AnotherPerson, OtherName, OtherSite } from "./SiteForms.tsx";
import type { Person } from "./usePeople.ts";
import { disconnect, follow, householdOf, type SiteVisit, type Visit } from "./visit.ts";
import { named } from "./wording.ts";

/** Two hours is a new sensor's warm-up. */
const PAUSE_MINUTES = [30, 120, 480];

/** All that holds for one person alone. */
export function OwnControls({ person, visit }: { person: Person; visit: Visit }) {
  const { t, unit } = useLocale();
  const { name, connection, watch, watched } = person;
  const [wasBlocked, setBlocked] = useState(false);
  const summarize = () => setBlocked(!openSummary(watch.longRecord(), unit));
  const hasReadings = watched?.standing?.status.reading !== undefined;
  return (
    <div class="columns">
      <Pause person={person} />
      <Limits person={person} />
      <section class="card stack">
        <h2>{name ? t("live-data-of", { name }) : t("live-your-data")}</h2>
        {visit.kind === "site" && connection && (
          <p>{t(visit.remembered ? "live-kept" : "live-not-kept", { site: connection.shown })}</p>
        )}
        <button type="button" class="button" disabled={!hasReadings} onClick={summarize}>
          {name ? t("live-summary-of", { name }) : t("live-summary")}
        </button>
        <p class="small muted">{t("live-summary-hint")}</p>
        {wasBlocked && <Notice tone="warning">{t("live-summary-blocked")}</Notice>}
        <div>
          {visit.kind === "site" && connection && <Changes {...{ visit, connection }} />}
          <Disclosure title={t("live-own-model")}>
            {() => <OwnModel add={(file) => watch.addModel(file)} />}
          </Disclosure>
        </div>
      </section>
    </div>
  );
}

function Pause({ person: { name, watch } }: { person: Person }) {
  const { t, format } = useLocale();
  const pause = (minutes: number) => {
    watch.pause(minutes);
    scrollTo({ top: 0 });
  };
  return (
    <section class="card stack">
      <h2>{named(name, t("live-pause-title"), t)}</h2>
      <p>{name ? t("live-pause-of", { name }) : t("live-pause")}</p>
      <div class="row">
        {PAUSE_MINUTES.map((minutes) => (
          <button key={minutes} type="button" class="button" onClick={() => pause(minutes)}>
            {t("live-pause-for", { duration: format.duration(minutes) })}
          </button>
        ))}
      </div>
      <p class="small muted">{t("alerts-paused-body")}</p>
    </section>
  );
}

function Changes({ visit, connection }: { visit: SiteVisit; connection: Connection }) {
  const { t } = useLocale();
  const { name } = connection;
  const remove = () => {
    const before = householdOf(visit);
    const others = before.filter(({ shown }) => shown !== connection.shown);
    if (others.length > 0) follow(others, visit.remembered, before);
    else disconnect();
  };
  return (
    <>
      <Disclosure title={t("live-rename")}>
        {() => <OtherName {...{ visit, connection }} />}
      </Disclosure>
      {visit.people.length > 1 && (
        <>
          <Disclosure title={t("live-other-site")}>
            {() => <OtherSite {...{ visit, connection }} />}
          </Disclosure>
          <Disclosure title={t("live-remove", { name })}>
            {() => (
              <div class="stack tight">
                <p>{t("live-remove-hint", { name })}</p>
                <button type="button" class="button danger" onClick={remove}>
                  {t("live-remove", { name })}
                </button>
              </div>
            )}
          </Disclosure>
        </>
      )}
    </>
  );
}

interface PageProps {
  visit: Visit;
  people: Person[];
  /** Where the person has picked one. */
  chosenUnit: Unit | undefined;
  test: () => void;
  dims: boolean;
  setDims: (dims: boolean) => void;
}

/** All that holds for everyone. */
export function PageControls({ visit, people, chosenUnit, test, dims, setDims }: PageProps) {
  const { t } = useLocale();
  return (
    <div class="columns">
      <section class="card stack">
        <h2>{t("live-alerts")}</h2>
        <DarkScreen />
        <div class="stack tight">
          <button type="button" class="button" onClick={test}>
            {t("live-test")}
          </button>
          <p class="small muted">{t("live-volume")}</p>
        </div>
        <label class="row live-check">
          <input type="checkbox" checked={dims} onChange={() => setDims(!dims)} />
          {t("live-dim")}
        </label>
      </section>
      <section class="card stack">
        <h2>{t("live-household")}</h2>
        <p>{t("live-household-hint", { most: MOST_PEOPLE })}</p>
        {visit.kind === "site" && (
          <div>
            <Disclosure title={t("live-add")}>{() => <AnotherPerson visit={visit} />}</Disclosure>
            <Disclosure title={t("live-config")}>
              {() => <ConfigForm people={people} unit={chosenUnit} />}
            </Disclosure>
          </div>
        )}
        <div class="row">
          {visit.kind === "site" && (
            <button type="button" class="button" onClick={disconnect}>
              {t(people.length > 1 ? "live-disconnect-all" : "live-disconnect")}
            </button>
          )}
          <EraseButton />
        </div>
      </section>
    </div>
  );
}
