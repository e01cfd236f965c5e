import { useEffect, useRef, useState } from "preact/hooks";

/** A button that gives way to a question, and has the focus again if that is cancelled. */
export function useAsking() {
  const [state, setState] = useState<"idle" | "asking" | "cancelled">("idle");
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (state === "cancelled") button.current?.focus();
  }, [state]);
  return {
    button,
    isAsking: state === "asking",
    ask: () => setState("asking"),
    cancel: () => setState("cancelled"),
    end: () => setState("idle"),
  };
}
