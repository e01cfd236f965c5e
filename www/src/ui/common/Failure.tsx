import { LowcastError } from "lowcast";
import { PageError } from "../../page-error.ts";
import { type Locale, useLocale } from "../locale/index.ts";
import { Notice } from "./Notice.tsx";

/** An error's cause, in the person's language where the engine gave one. */
export function describeError(error: unknown, { t, language }: Locale): string {
  if (error instanceof LowcastError) return error.messageIn(language);
  if (error instanceof PageError) return t(error.id, error.variables);
  return t("common-unexpected", { cause: error instanceof Error ? error.message : String(error) });
}

export function Failure({ error }: { error: unknown }) {
  return <Notice tone="error">{describeError(error, useLocale())}</Notice>;
}
