import type { ComponentChildren } from "preact";

interface Props {
  name: string;
  title: string;
  /** Said in place of the content, where there is too little data for it. */
  lacking: string | false;
  children: ComponentChildren;
}

export function Card({ name, title, lacking, children }: Props) {
  return (
    <div id={name} class={`card stack tight summary-${name}`}>
      <h3>{title}</h3>
      {lacking ? <p class="muted">{lacking}</p> : children}
    </div>
  );
}
