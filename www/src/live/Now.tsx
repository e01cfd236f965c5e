import { useLocale } from "../ui/locale/index.ts";
import { say } from "../ui/locale/say.ts";
import { Answer, toneOf } from "./Answer.tsx";
import { Present } from "./Present.tsx";
import type { Person } from "./usePeople.ts";
import type { Watched } from "./watch.ts";
import { faultOf, headlineOf, linesOf } from "./wording.ts";

interface Props {
  person: Person;
  isTesting: boolean;
  /** Whether the buttons stand at the foot of the screen. */
  isPinned: boolean;
}

/** A test takes the place of no real alert. */
function useLook({ person: { name, watched }, isTesting }: Props) {
  const locale = useLocale();
  const showsTest = isTesting && watched?.alert.state === "quiet";
  const ringing = showsTest || watched?.alert.awaits_answer ? "ringing" : "";
  const heading = (
    <>
      {name && <span class="live-name">{name} </span>}
      {showsTest ? locale.t("live-testing") : headlineOf(watched, locale)}
    </>
  );
  return { heading, look: `${showsTest ? "live-tone warning" : toneOf(watched)} ${ringing}` };
}

function Lines({ watched }: { watched: Watched }) {
  return (
    <>
      {linesOf(watched, useLocale()).map((line) => (
        <p key={line} class="live-line">
          {line}
        </p>
      ))}
    </>
  );
}

function Logged({ watched }: { watched: Watched }) {
  const locale = useLocale();
  const logged = watched.standing?.words.logged ?? [];
  if (logged.length === 0) return null;
  return (
    <ul class="live-logged">
      {logged.map((phrase) => (
        <li key={phrase.id}>{say(phrase, locale)}</li>
      ))}
    </ul>
  );
}

/** The state and the present glucose of someone followed alone, to be read from across a room. */
export function Now({ watched, ...props }: Props & { watched: Watched }) {
  const { heading, look } = useLook(props);
  const fault = faultOf(watched, useLocale());
  const { state, trouble } = watched.alert;
  return (
    <section class={`card stack tight live-now ${look}`} data-state={state} data-trouble={trouble}>
      <div class="stack tight live-reading">
        <h1 aria-live="assertive">{heading}</h1>
        {watched.standing && <Present status={watched.standing.status} />}
        <Lines watched={watched} />
        {fault && <p>{fault}</p>}
      </div>
      <Answer person={props.person} isPinned={props.isPinned} />
      <Logged watched={watched} />
    </section>
  );
}

/** The same for one of several. A fault's cure is left out, since it would push the others away. */
export function Tile(props: Props) {
  const { heading, look } = useLook(props);
  const { name, watched } = props.person;
  return (
    <section class={`card live-tile ${look}`} aria-label={name}>
      <div class="live-tile-grid">
        <h2 aria-live="assertive">{heading}</h2>
        {watched?.standing && <Present status={watched.standing.status} />}
        <Answer person={props.person} isPinned={props.isPinned} />
        {watched && <Lines watched={watched} />}
        {watched && <Logged watched={watched} />}
      </div>
    </section>
  );
}
