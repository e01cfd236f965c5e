import "./question.css";
import type { ComponentChildren } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { useLocale } from "../locale/index.ts";

interface Props {
  title: string;
  onCancel: () => void;
  /** What is at stake, and the answers. None of them has the focus, so no stray key gives one. */
  children: ComponentChildren;
}

/** It stands in the page and not over it, so that it never covers an alert. */
export function Question({ title, onCancel, children }: Props) {
  const { t } = useLocale();
  const id = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.parentElement?.scrollIntoView({ block: "nearest" });
  }, [title]);
  return (
    <section
      class="card stack question no-print"
      aria-labelledby={id}
      onKeyDown={({ key }) => key === "Escape" && onCancel()}
    >
      <h2 id={id} ref={heading} tabIndex={-1}>
        {title}
      </h2>
      {children}
      <button type="button" class="button quiet" onClick={onCancel}>
        {t("common-cancel")}
      </button>
    </section>
  );
}
