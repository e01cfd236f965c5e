import { useEffect, useState } from "preact/hooks";
import { onErased } from "../../storage/erasure.ts";
import { readKey, writeKey } from "../../storage/keys.ts";

const KEY = "visit";

export interface VisitDetails {
  name: string;
  questions: string;
  /** Whether the person asked for the two to stay on this device. */
  isKept: boolean;
}

const NONE: VisitDetails = { name: "", questions: "", isKept: false };

function stored(): VisitDetails {
  const [name = "", ...questions] = readKey(KEY)?.split("\n") ?? [];
  return questions.length > 0 ? { name, questions: questions.join("\n"), isKept: true } : NONE;
}

/** What the person types for their sheet. Nothing of it is stored unless they ask. */
export function useVisitDetails() {
  const [details, setDetails] = useState(stored);
  useEffect(() => onErased(() => setDetails(NONE)), []);
  const change = (changes: Partial<VisitDetails>) => {
    const next = { ...details, ...changes };
    if (next.isKept) writeKey(KEY, `${next.name}\n${next.questions}`);
    else if (details.isKept) writeKey(KEY, "");
    setDetails(next);
  };
  return [details, change] as const;
}
