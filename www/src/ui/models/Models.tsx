import "./models.css";
import type { GlucoseRecord } from "lowcast";
import type { ComponentChildren } from "preact";
import { engine, type Settings } from "../../engine/index.ts";
import { Disclosure } from "../common/Disclosure.tsx";
import { Failure } from "../common/Failure.tsx";
import { useAsync } from "../common/useAsync.ts";
import { Working } from "../common/Working.tsx";
import { useLocale } from "../locale/index.ts";
import { Backend } from "./Backend.tsx";
import { LoadModel } from "./LoadModel.tsx";
import { ModelCard } from "./ModelCard.tsx";
import { Race } from "./Race.tsx";
import { Scalogram } from "./Scalogram.tsx";

interface Props {
  record: GlucoseRecord;
  settings: Settings;
  onLoad: (model: Uint8Array) => void;
}

/** The technical side, each part folded away until it is asked for. */
export function Models({ record, settings, onLoad }: Props) {
  const { t } = useLocale();
  const part = (title: string, content: ComponentChildren) => (
    <Disclosure class="card models-part" title={<h3>{title}</h3>}>
      {() => <div class="stack">{content}</div>}
    </Disclosure>
  );
  return (
    <div class="stack tight">
      {part(t("models-scalogram"), <Scalogram record={record} />)}
      {part(
        t("models-backend"),
        <>
          <Backend />
          <Race record={record} settings={settings} />
        </>,
      )}
      {part(t("models-cards"), <Cards settings={settings} />)}
      {part(t("models-load"), <LoadModel onUse={onLoad} />)}
    </div>
  );
}

function Cards({ settings }: Pick<Props, "settings">) {
  const { value, error } = useAsync(() => engine.cards(settings), [settings]);
  if (error !== undefined) return <Failure error={error} />;
  if (!value) return <Working />;
  return value.map((card, place) => (
    <div key={place} class="models-in-use stack tight">
      <h4>{card.name}</h4>
      <ModelCard card={card} />
    </div>
  ));
}
