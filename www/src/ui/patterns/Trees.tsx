import type { PatternText } from "lowcast";
import { Figure } from "./Figure.tsx";

export function Trees({ text }: { text: PatternText }) {
  return (
    <div class="stack">
      {text.outcomes.map(({ outcome, heading, note, patterns, tree_svg, tree_notes }) => (
        <div key={outcome} class="stack">
          <h3>{heading}</h3>
          {tree_svg ? <Figure label={heading} markup={tree_svg} /> : <p>{note}</p>}
          <ul class="muted small">
            {tree_notes.map((line) => (
              <li key={line}>{line}</li>
            ))}
            {patterns.map(({ conditions, figures }) => (
              <li key={conditions.join()}>{`${conditions.join(". ")}. ${figures}`}</li>
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}
