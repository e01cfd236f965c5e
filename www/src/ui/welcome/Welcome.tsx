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

export function Welcome({ onPick, onSample, children }: Props) {
  const { t } = useLocale();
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
      <div class="welcome-open stack">
        <div class="welcome-drop stack">
          <Icon name="file" />
          <p class="welcome-drop-hint">{t("welcome-drop")}</p>
          <button type="button" class="button primary" onClick={onPick}>
            {t("welcome-pick")}
          </button>
          <button type="button" class="button" onClick={onSample}>
            {t("welcome-sample")}
          </button>
          <a href="#vendors">{t("welcome-how")}</a>
        </div>
        {children}
        <div class="welcome-live card">
          <Icon name="live" />
          <p>
            <LiveLink />
            <span class="small muted">{t("welcome-live")}</span>
          </p>
        </div>
      </div>
      <ul class="welcome-points stack">
        {point("lock", t("welcome-private"))}
        {point("chart", t("welcome-also"))}
        {point("info", t("welcome-not-a-device"))}
      </ul>
      <Vendors />
    </div>
  );
}
