import type { ComponentChildren } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { Failure } from "../common/Failure.tsx";

interface Props {
  id: string;
  title: string;
  /** Controls that stand beside the title. */
  aside?: ComponentChildren;
  print?: boolean;
  children: ComponentChildren;
}

/** One part of the results. A fault in drawing it leaves the other parts standing. */
export function Section({ id, title, aside, print = true, children }: Props) {
  const [error] = useErrorBoundary((fault) => reportError(fault));
  return (
    <section
      id={id}
      class={`results-section stack ${print ? "" : "no-print"}`}
      aria-labelledby={`${id}-title`}
    >
      <div class="row spread">
        <h2 id={`${id}-title`}>{title}</h2>
        {aside}
      </div>
      {error ? <Failure error={error} /> : children}
    </section>
  );
}
