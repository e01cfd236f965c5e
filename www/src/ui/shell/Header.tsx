import { Choice } from "../common/Choice.tsx";
import { useLocale } from "../locale/index.ts";
import { type ChangeSetting, UNITS } from "./settings.ts";

const LANGUAGE_OPTIONS = [
  { value: "en", lang: "en", label: "English" },
  { value: "es", lang: "es", label: "Español" },
] as const;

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
          <Choice
            label={t("shell-language")}
            value={language}
            options={LANGUAGE_OPTIONS}
            onChange={(value) => onChange("language", value)}
          />
        </div>
      </div>
    </header>
  );
}
