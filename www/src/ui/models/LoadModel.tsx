import type { Card } from "lowcast";
import { engine, fetchHostedModel, hostedModels } from "../../engine/index.ts";
import { Failure } from "../common/Failure.tsx";
import { JobStatus } from "../common/JobStatus.tsx";
import { useAsync } from "../common/useAsync.ts";
import { useJob } from "../common/useJob.ts";
import { useSpotlight } from "../common/useSpotlight.ts";
import { useLocale } from "../locale/index.ts";
import { ModelCard } from "./ModelCard.tsx";

interface Candidate {
  bytes: Uint8Array;
  card: Card;
}

/** Takes a model from a file or from the site's list, and shows its card before any use. */
export function LoadModel({ onUse }: { onUse: (model: Uint8Array) => void }) {
  const { t } = useLocale();
  const hosted = useAsync(hostedModels, []);
  const job = useJob<Candidate>();
  const { state } = job;
  const inspect = (load: () => Promise<Uint8Array>) =>
    job.start(async () => {
      const bytes = await load();
      return { bytes, card: await engine.card(bytes) };
    });
  const pick = (input: HTMLInputElement) => {
    const file = input.files?.[0];
    if (file) inspect(async () => new Uint8Array(await file.arrayBuffer()));
    input.value = "";
  };
  return (
    <>
      <p class="muted">{t("models-load-intro")}</p>
      <div>
        <label class="button">
          {t("models-pick")}
          <input type="file" class="visually-hidden" onChange={(e) => pick(e.currentTarget)} />
        </label>
      </div>
      {hosted.error !== undefined && <Failure error={hosted.error} />}
      {hosted.value?.map((model) => (
        <div key={model.url} class="row">
          <button
            type="button"
            class="button"
            onClick={() => inspect(() => fetchHostedModel(model))}
          >
            {t("models-see-card", { name: model.name })}
          </button>
          <span class="small muted">{model.description}</span>
        </div>
      ))}
      <JobStatus job={job} label={t("models-checking")} />
      {state.status === "done" && (
        <Offer
          card={state.value.card}
          onCancel={job.reset}
          onUse={() => {
            job.reset();
            onUse(state.value.bytes);
          }}
        />
      )}
    </>
  );
}

function Offer(props: { card: Card; onUse: () => void; onCancel: () => void }) {
  const { t } = useLocale();
  const title = useSpotlight<HTMLHeadingElement>(props.card);
  return (
    <div class="models-offer card stack">
      <h4 ref={title} tabIndex={-1}>
        {t("models-offer", { name: props.card.name })}
      </h4>
      <ModelCard card={props.card} />
      <div class="row">
        <button type="button" class="button primary" onClick={props.onUse}>
          {t("models-use")}
        </button>
        <button type="button" class="button" onClick={props.onCancel}>
          {t("common-cancel")}
        </button>
      </div>
    </div>
  );
}
