import type { ComponentChildren } from "preact";

interface Props {
  label: string;
  /** Left out where there is nowhere to go. The button then keeps the focus, but does nothing. */
  onClick: (() => void) | undefined;
  children: ComponentChildren;
}

/** A square button that shows a sign and is named by `label`. */
export function StepButton({ label, onClick, children }: Props) {
  return (
    <button
      type="button"
      class="button step"
      aria-label={label}
      title={label}
      aria-disabled={!onClick}
      onClick={onClick}
    >
      {children}
    </button>
  );
}
