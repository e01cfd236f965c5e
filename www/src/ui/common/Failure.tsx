import { LowcastError } from "lowcast";
import { PageError } from "../../page-error.ts";
import { type Locale, useLocale } from "../locale/index.ts";
import { Notice } from "./Notice.tsx";

/** How a browser says that a picked file has been moved or changed. */
const UNREADABLE = ["NotReadableError", "NotFoundError"];

/** An error's cause, in the person's language. A browser's or a library's words go to the console. */
export function describeError(error: unknown, { t, language }: Locale): string {
  if (error instanceof LowcastError) return error.messageIn(language);
  if (error instanceof PageError) return t(error.id, error.variables);
  console.error(error);
  const isUnreadable = error instanceof DOMException && UNREADABLE.includes(error.name);
  return t(isUnreadable ? "error-file-unreadable" : "common-unexpected");
}

export function Failure({ error }: { error: unknown }) {
  return <Notice tone="error">{describeError(error, useLocale())}</Notice>;
}
