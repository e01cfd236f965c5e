import type { LedPhrase } from "lowcast";
import { useLocale } from "../locale/index.ts";
import { say } from "../locale/say.ts";

/** A sentence with its lead-in in bold. */
export function Led({ lead, rest }: LedPhrase) {
  const locale = useLocale();
  return (
    <>
      <b>{say(lead, locale)}</b> {say(rest, locale)}
    </>
  );
}
