import type { Card } from "lowcast";
import { engine } from "../../engine/index.ts";
import { sameBytes, withFiles } from "../../same-bytes.ts";
import { Failure } from "../common/Failure.tsx";
import { Notice } from "../common/Notice.tsx";
import { useAsync } from "../common/useAsync.ts";
import { taskName } from "../forecasts/wording.ts";
import { useLocale } from "../locale/index.ts";

interface Props {
  models: Uint8Array[];
  onChange: (change: (models: Uint8Array[]) => Uint8Array[]) => void;
}

const sameCard = (one: Card) => (other: Card) => JSON.stringify(one) === JSON.stringify(other);

/** Each file once. One whose forecasts were all taken over by later ones is not in use. */
async function describe(models: Uint8Array[]) {
  const files = withFiles([], models);
  const inUse = await engine.cards({ models });
  const all = await Promise.all(
    files.map(async (file) => ({ file, card: await engine.card(file) })),
  );
  return all.map(({ file, card }, place) => {
    const hasSuccessor = all.slice(place + 1).some((later) => sameCard(card)(later.card));
    return { file, card, isInUse: !hasSuccessor && inUse.some(sameCard(card)) };
  });
}

/** The models that the person loaded, each of which can be removed alone. */
export function Loaded({ models, onChange }: Props) {
  const locale = useLocale();
  const { t } = locale;
  const { value = [], error } = useAsync(() => describe(models), [models]);
  const remove = (file: Uint8Array) => onChange((all) => all.filter((it) => !sameBytes(it, file)));
  return (
    <Notice>
      <div class="stack tight">
        {error !== undefined && <Failure error={error} />}
        {value.length > 0 && (
          <p>{t("models-loaded", { count: value.filter(({ isInUse }) => isInUse).length })}</p>
        )}
        {value.map(({ file, card, isInUse }, place) => (
          <div key={place} class="row spread models-loaded">
            <p>
              <b>{card.name}</b>
              <br />
              <span class="small">
                {isInUse
                  ? `${t("models-tasks")}: ${card.tasks.map((task) => taskName(task, locale)).join(", ")}`
                  : t("models-taken-over")}
              </span>
            </p>
            <button
              type="button"
              class="button"
              aria-label={t("models-remove-named", { name: card.name })}
              onClick={() => remove(file)}
            >
              {t("models-remove")}
            </button>
          </div>
        ))}
        <div>
          <button type="button" class="button" onClick={() => onChange(() => [])}>
            {t("models-unload")}
          </button>
        </div>
      </div>
    </Notice>
  );
}
