/** A drawing that the engine made for the report. It holds no text from anyone's file. */
export function Figure({ label, markup }: { label: string; markup: string }) {
  return (
    <figure
      class="patterns-figure scroll-x"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
      tabIndex={0}
      dangerouslySetInnerHTML={{ __html: markup }}
    />
  );
}
