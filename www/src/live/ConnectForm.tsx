import { useState } from "preact/hooks";
import { Failure } from "../ui/common/Failure.tsx";
import { Notice } from "../ui/common/Notice.tsx";
import { useLocale } from "../ui/locale/index.ts";
import { sideLane } from "./lane.ts";
import { connect } from "./visit.ts";

const VERBATIM = { autoComplete: "off", autoCapitalize: "none", spellcheck: false } as const;

/** The address and the token. Nothing is asked of the site until the page has been confined to it. */
export function SiteFields({
  address: initial,
  remember = false,
}: {
  address: string;
  remember?: boolean;
}) {
  const { t } = useLocale();
  const [error, setError] = useState<unknown>();
  const submit = async (form: FormData) => {
    const [address, token] = [String(form.get("address")), String(form.get("token"))];
    const site = await sideLane.run("site", [address]);
    connect({ origin: site.origin, shown: site.address, address, token }, form.has("remember"));
  };
  return (
    // With POST, not even a submit that no script stops could put the token in an address.
    <form
      class="card stack live-form"
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        submit(new FormData(event.currentTarget)).catch(setError);
      }}
    >
      <label class="field">
        {t("live-address")}
        <input
          name="address"
          type="text"
          inputMode="url"
          placeholder="https://my.site"
          defaultValue={initial}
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
        {t("live-remember")}
      </label>
      {error !== undefined && <Failure error={error} />}
      <button type="submit" class="button primary">
        {t("live-connect")}
      </button>
    </form>
  );
}

export function ConnectForm({ address }: { address: string }) {
  const { t, language } = useLocale();
  return (
    <div class="stack live-welcome">
      <h1>{t("live-heading")}</h1>
      <p>{t("live-intro")}</p>
      <SiteFields address={address} />
      <div class="row">
        <a class="button" href={`?demo&lang=${language}`}>
          {t("live-demo")}
        </a>
        <a class="button quiet" href={`./?lang=${language}`}>
          {t("live-file-page")}
        </a>
      </div>
      <Notice>
        {t("live-promise")} {t("live-guide")}
      </Notice>
    </div>
  );
}
