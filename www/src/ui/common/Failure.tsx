import { LowcastError } from "lowcast";
import { type Locale, useLocale } from "../locale/index.ts";
import { Notice } from "./Notice.tsx";

/** An error's cause, in the person's language where the engine gave one. */
export function describeError(error: unknown, { t, language }: Locale): string {
  if (error instanceof LowcastError) return error.messages[language];
  return t("common-unexpected", { cause: error instanceof Error ? error.message : String(error) });
}

export function Failure({ error }: { error: unknown }) {
  return <Notice tone="error">{describeError(error, useLocale())}</Notice>;
}
