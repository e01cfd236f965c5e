import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

interface Props {
  title: ComponentChildren;
  class?: string;
  /** Called only while it is open, so that what is folded away costs nothing. */
  children: () => ComponentChildren;
}

export function Disclosure({ title, children, ...rest }: Props) {
  const [open, setOpen] = useState(false);
  return (
    <details {...rest} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && children()}
    </details>
  );
}
