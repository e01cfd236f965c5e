import type { Unit } from "lowcast";
import { useState } from "preact/hooks";
import { PageError } from "../page-error.ts";
import { download } from "../ui/common/download.ts";
import { Notice } from "../ui/common/Notice.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { deviceZone } from "../ui/locale/wall.ts";
import { CONFIG_NAME, configText, DRILL, type Household, START, tokenFile } from "./config.ts";
import { GuideLink } from "./DarkScreen.tsx";
import { Form, NameField, type Typed, VERBATIM } from "./Form.tsx";
import { checkedName } from "./household.ts";
import type { Person } from "./usePeople.ts";

/** The shapes that the watcher knows: an ntfy topic, Pushover's two keys and a webhook. */
const CARER = /^(https?:\/\/[^\s/]+\/[^\s/?]\S*|pover:\/\/\w+@\w\S*|jsons?:\/\/[^\s/]\S*)$/i;

/** A topic whose name cannot be guessed. The page asks nothing of that server. */
function newTopic(): string {
  const bytes = Array.from(crypto.getRandomValues(new Uint8Array(12)));
  return `https://ntfy.sh/lowcast-${bytes.map((it) => it.toString(16).padStart(2, "0")).join("")}`;
}

/** Saves everyone's site and limits as the watcher's config. */
export function ConfigForm({ people, unit }: { people: Person[]; unit: Unit | undefined }) {
  const locale = useLocale();
  const { t } = locale;
  // Not filled in unasked: a file saved again would ring a topic that nobody has subscribed to.
  const [first, setFirst] = useState("");
  const [saved, setSaved] = useState<Household>();
  const save = (typed: Typed) => {
    const carers = [typed("carer-1").trim(), typed("carer-2").trim()].filter(Boolean);
    if (carers.length === 0 || !carers.every((address) => CARER.test(address)))
      throw new PageError("live-config-bad-carer");
    const household: Household = {
      people: people.flatMap(({ name, connection, choices }) =>
        connection ? { ...connection, ...choices, name: checkedName(name || typed("person")) } : [],
      ),
      carers,
      zone: deviceZone(),
      unit,
      holdsTokens: typed("tokens") !== "",
    };
    download(CONFIG_NAME, "application/toml", configText(household, locale));
    setSaved(household);
  };
  return (
    <div class="stack">
      <p>
        {t("live-config-hint")} <GuideLink />
      </p>
      <Form action={t("live-config-save", { file: CONFIG_NAME })} onSubmit={save}>
        {people.some(({ name }) => name === "") && <NameField label={t("live-name")} />}
        <label class="field">
          {t("live-config-first")}
          <input
            name="carer-1"
            type="text"
            value={first}
            onInput={(event) => setFirst(event.currentTarget.value)}
            required
            {...VERBATIM}
          />
          <span class="muted">{t("live-config-carer-hint")}</span>
        </label>
        <button type="button" class="button" onClick={() => setFirst(newTopic())}>
          {t("live-config-new-topic")}
        </button>
        <label class="field">
          {t("live-config-second")}
          <input name="carer-2" type="text" {...VERBATIM} />
        </label>
        <label class="row live-check">
          <input name="tokens" type="checkbox" />
          {t("live-config-tokens")}
        </label>
      </Form>
      <div role="status" class="live">
        {saved && <NextSteps {...saved} />}
      </div>
    </div>
  );
}

function NextSteps({ people, holdsTokens }: Household) {
  const { t } = useLocale();
  const tokenStep = (person: Household["people"][number], place: number) => {
    const file = !holdsTokens && tokenFile(person, place);
    return file && <li key={file}>{t("live-config-token-step", { name: person.name, file })}</li>;
  };
  return (
    <Notice>
      <ol class="live-steps">
        <li>{t("live-config-move", { file: CONFIG_NAME })}</li>
        {people.map(tokenStep)}
        <li>
          {t("live-config-drill")} <code>{DRILL}</code>
        </li>
        <li>
          {t("live-config-start")} <code>{START}</code>
        </li>
      </ol>
    </Notice>
  );
}
