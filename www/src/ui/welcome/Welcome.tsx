import "./welcome.css";
import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "../common/Icon.tsx";
import { LiveLink } from "../common/LiveLink.tsx";
import { useSpotlight } from "../common/useSpotlight.ts";
import { useLocale } from "../locale/index.ts";
import { Vendors } from "./Vendors.tsx";

interface Props {
  onPick: () => void;
  onSample: () => void;
  /** Progress, a question or an error about the files just given. */
  children: ComponentChildren;
}

const RESEARCH_COMMANDS = "lowcast train clinic.toml\nlowcast card clinic.safetensors";

/** One of the three ways in. */
function Way({ id, icon, children }: { id: string; icon: IconName; children: ComponentChildren }) {
  const { t } = useLocale();
  return (
    <section class="welcome-way card stack" aria-labelledby={`welcome-${id}`}>
      <h2 id={`welcome-${id}`}>
        <Icon name={icon} />
        {t(`welcome-${id}`)}
      </h2>
      <p>{t(`welcome-${id}-text`)}</p>
      {children}
    </section>
  );
}

export function Welcome({ onPick, onSample, children }: Props) {
  const { t, language } = useLocale();
  const title = useSpotlight<HTMLHeadingElement>();
  const point = (icon: IconName, text: string) => (
    <li>
      <Icon name={icon} />
      {text}
    </li>
  );
  return (
    <div class="welcome">
      <div class="welcome-pitch stack">
        <h1 tabIndex={-1} ref={title}>
          {t("welcome-title")}
        </h1>
        <p class="welcome-lead">{t("welcome-lead")}</p>
      </div>
      {children}
      <div class="welcome-ways">
        <Way id="warned" icon="live">
          <LiveLink class="button primary" />
          <a class="button" href={`./live.html?demo&lang=${language}`}>
            {t("welcome-demo")}
          </a>
          <p class="small muted">{t("welcome-watcher")}</p>
        </Way>
        <Way id="understand" icon="chart">
          <button type="button" class="button primary" onClick={onPick}>
            {t("welcome-pick")}
          </button>
          <button type="button" class="button" onClick={onSample}>
            {t("welcome-sample")}
          </button>
          <p class="small muted">
            <span class="welcome-drop-hint">{t("welcome-drop")} </span>
            <a href="#vendors">{t("welcome-how")}</a>
          </p>
          <p class="small muted">
            {t("welcome-backup")}{" "}
            <button type="button" class="welcome-link" onClick={onPick}>
              {t("data-backup-restore")}
            </button>
          </p>
        </Way>
        <Way id="research" icon="repeat">
          <code>{RESEARCH_COMMANDS}</code>
          <p class="small muted">{t("welcome-own-model")}</p>
        </Way>
      </div>
      <ul class="welcome-points stack">
        {point("lock", t("welcome-private"))}
        {point("info", t("welcome-not-a-device"))}
      </ul>
      <Vendors />
    </div>
  );
}
