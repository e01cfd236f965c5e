import { useLocale } from "../locale";
import { Notice } from "./Notice";

/** An error's cause, in the person's language where the engine gave one. */
export function Failure({ error }: { error: unknown }) {
  const { t } = useLocale();
  const cause = error instanceof Error ? error.message : String(error);
  return <Notice tone="error">{t("common-unexpected", { cause })}</Notice>;
}
