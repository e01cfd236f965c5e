// The forms that change who is followed. Nothing is asked of a site until the page is confined to it.

import { useLocale } from "../ui/locale/index.ts";
import { moveChoices } from "./choices.ts";
import { Form, NameField, type Typed, VERBATIM } from "./Form.tsx";
import { type Connection, withPerson } from "./household.ts";
import { sideLane } from "./lane.ts";
import { type Former, follow, formerPeople, householdOf, type SiteVisit } from "./visit.ts";

interface FieldsProps {
  initial: Former | undefined;
  remember: boolean;
  isOneOfSeveral: boolean;
}

function SiteFields({ initial, remember, isOneOfSeveral }: FieldsProps) {
  const { t } = useLocale();
  return (
    <>
      <NameField
        label={t(isOneOfSeveral ? "live-name" : "live-name-optional")}
        initial={initial?.name}
        required={isOneOfSeveral}
      />
      <label class="field">
        {t(isOneOfSeveral ? "live-their-address" : "live-address")}
        <input
          name="address"
          type="text"
          inputMode="url"
          placeholder="https://my.site"
          defaultValue={initial?.shown ?? ""}
          required
          {...VERBATIM}
        />
        <span class="muted">{t("live-address-hint")}</span>
      </label>
      <label class="field">
        {t("live-token")}
        <input name="token" type="password" {...VERBATIM} />
        <span class="muted">{t("live-token-hint")}</span>
      </label>
      <label class="row live-check">
        <input name="remember" type="checkbox" defaultChecked={remember} />
        {t(isOneOfSeveral ? "live-remember-all" : "live-remember")}
      </label>
    </>
  );
}

async function connectionFrom(typed: Typed): Promise<Connection> {
  const [name, address, token] = [typed("person").trim(), typed("address"), typed("token")];
  const site = await sideLane.run("site", [address]);
  return { name, origin: site.origin, shown: site.address, address, token, isNew: true };
}

const remembers = (typed: Typed) => typed("remember") !== "";

export function FirstSite() {
  const { t } = useLocale();
  const submit = async (typed: Typed) => follow([await connectionFrom(typed)], remembers(typed));
  return (
    <Form action={t("live-connect")} onSubmit={submit}>
      <SiteFields initial={formerPeople()[0]} remember={false} isOneOfSeveral={false} />
    </Form>
  );
}

interface Props {
  visit: SiteVisit;
  connection: Connection;
}

/** Another address or token for someone who is followed. */
export function OtherSite({ visit, connection }: Props) {
  const { t } = useLocale();
  const submit = async (typed: Typed) => {
    const [person, before] = [await connectionFrom(typed), householdOf(visit)];
    moveChoices(connection.shown, person.shown);
    follow(withPerson(before, person, connection.shown), remembers(typed), before);
  };
  const isOneOfSeveral = visit.people.length > 1;
  return (
    <Form action={t("live-connect")} onSubmit={submit}>
      <SiteFields initial={connection} remember={visit.remembered} {...{ isOneOfSeveral }} />
    </Form>
  );
}

export function OtherName({ visit, connection }: Props) {
  const { t } = useLocale();
  const submit = (typed: Typed) => {
    const name = typed("person").trim();
    const rename = (it: Connection) => (it.shown === connection.shown ? { ...it, name } : it);
    follow(householdOf(visit).map(rename), visit.remembered);
  };
  return (
    <Form action={t("live-rename")} onSubmit={submit}>
      <NameField label={t("live-name")} initial={connection.name} />
    </Form>
  );
}

/** One more person. Someone who has been followed alone is given a name too. */
export function AnotherPerson({ visit }: { visit: SiteVisit }) {
  const { t } = useLocale();
  const nameless = visit.people.find(({ name }) => name === "");
  const submit = async (typed: Typed) => {
    const person = await connectionFrom(typed);
    const before = householdOf(visit).map((it) => ({
      ...it,
      name: it.name || typed("first").trim(),
    }));
    follow(withPerson(before, person), remembers(typed));
  };
  return (
    <Form action={t("live-add-confirm")} onSubmit={submit}>
      {nameless && (
        <>
          <NameField field="first" label={t("live-name-first", { site: nameless.shown })} />
          <b>{t("live-new-person")}</b>
        </>
      )}
      <SiteFields
        initial={formerPeople(visit.people)[0]}
        remember={visit.remembered}
        isOneOfSeveral
      />
    </Form>
  );
}
