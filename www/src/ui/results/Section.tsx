import type { ComponentChildren } from "preact";
import { useErrorBoundary, useRef } from "preact/hooks";
import { Failure } from "../common/Failure.tsx";

interface Props {
  id: string;
  title: string;
  /** Controls that stand beside the title. */
  aside?: ComponentChildren;
  shown?: boolean;
  /** Draws it before it is first shown. */
  eager?: boolean;
  children: ComponentChildren;
}

/**
 * A view. It costs nothing until it is first shown, and then keeps its state while it is hidden. A
 * fault in drawing it leaves the others standing.
 */
export function Section({ id, title, aside, shown = true, eager = false, children }: Props) {
  const [error] = useErrorBoundary((fault) => reportError(fault));
  const isDrawn = useRef(eager);
  isDrawn.current ||= shown;
  return (
    <section id={id} class="results-section stack" aria-labelledby={`${id}-title`} hidden={!shown}>
      <div class="results-section-head row spread">
        <h2 id={`${id}-title`}>{title}</h2>
        {aside}
      </div>
      {error ? <Failure error={error} /> : isDrawn.current && children}
    </section>
  );
}
