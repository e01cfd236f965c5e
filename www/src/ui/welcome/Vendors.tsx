import { Disclosure } from "../common/Disclosure.tsx";
import { useLocale } from "../locale/index.ts";

const VENDORS = [
  "libre",
  "dexcom",
  "medtronic",
  "tandem",
  "glooko",
  "tidepool",
  "nightscout",
  "xdrip",
  "apple",
  "table",
] as const;

const NIGHTSCOUT_ADDRESSES = [
  "/api/v1/entries.json?count=30000&find[dateString][$gte]=2015",
  "/api/v1/treatments.json?count=30000&find[created_at][$gte]=2015",
  "/api/v1/profile.json",
];

/** How to get the export from each maker. Each line of a `-steps` message is a step. */
export function Vendors() {
  const { t } = useLocale();
  return (
    <section id="vendors" class="welcome-vendors stack" aria-labelledby="vendors-title">
      <h2 id="vendors-title">{t("welcome-vendors")}</h2>
      <p class="muted">{t("welcome-vendors-hint")}</p>
      <div class="columns">
        {VENDORS.map((vendor) => (
          <Disclosure key={vendor} class="card" title={t(`welcome-${vendor}`)}>
            {() => (
              <ol class="stack tight">
                {t(`welcome-${vendor}-steps`)
                  .split("\n")
                  .map((step, index) => (
                    <li key={step}>
                      {step}
                      {vendor === "nightscout" &&
                        index === 0 &&
                        NIGHTSCOUT_ADDRESSES.map((path) => <code key={path}>{path}</code>)}
                    </li>
                  ))}
              </ol>
            )}
          </Disclosure>
        ))}
      </div>
    </section>
  );
}
