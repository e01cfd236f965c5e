import { Choice } from "../common/Choice.tsx";
import { useLocale } from "../locale/index.ts";
import { knownLanguage, LANGUAGES } from "../locale/strings.ts";
import { type ChangeSetting, UNITS } from "./settings.ts";

/** At the next load it would undo the language that is chosen here. */
function dropLanguageFromAddress(): void {
  const url = new URL(location.href);
  url.searchParams.delete("lang");
  history.replaceState(history.state, "", url);
}

export function Header({ onChange, showUnit }: { onChange: ChangeSetting; showUnit: boolean }) {
  const { t, language, unit } = useLocale();
  return (
    <header class="shell-header no-print">
      <div class="shell-width row spread">
        <span class="shell-brand">
          <img src="./icon.svg" alt="" width={32} height={32} />
          Lowcast
        </span>
        <div class="row">
          {showUnit && (
            <Choice
              label={t("shell-unit")}
              value={unit}
              options={UNITS.map((value) => ({ value, label: value }))}
              onChange={(value) => onChange("unit", value)}
            />
          )}
          <select
            class="shell-language"
            aria-label={t("shell-language")}
            value={language}
            onChange={({ currentTarget }) => {
              dropLanguageFromAddress();
              onChange("language", knownLanguage(currentTarget.value) ?? language);
            }}
          >
            {LANGUAGES.map(({ code, name }) => (
              <option key={code} value={code} lang={code}>
                {name}
              </option>
            ))}
          </select>
        </div>
      </div>
    </header>
  );
}
