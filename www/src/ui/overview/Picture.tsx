import type { Picture as Figures } from "lowcast";
import { Plot } from "../chart/Plot.tsx";
import { useLocale } from "../locale/index.ts";

/** A finding's numbers, small. The sentence beside it says the same, so it is decoration. */
export function Picture({ picture }: { picture: Figures }) {
  const { t } = useLocale();
  const drawing = () => {
    switch (picture.kind) {
      case "share": {
        const { percent, previous_percent, limit } = picture;
        return <Shares shares={{ recent: percent, before: previous_percent, target: limit }} />;
      }
      case "rates":
        return <Shares shares={{ after: picture.percent, usually: picture.base_percent }} />;
      case "hours": {
        const { percent, from_hour, to_hour } = picture;
        const since = (hour: number) => (hour - from_hour + 24) % 24;
        return (
          <Columns
            heights={percent}
            isMarked={(hour) => since(hour) < since(to_hour)}
            labels={["00", "06", "12", "18", "24"]}
          />
        );
      }
      case "days":
        return (
          <Columns
            heights={picture.lows}
            isMarked={() => true}
            labels={[t("overview-lows-a-day")]}
          />
        );
    }
  };
  return (
    <div class="overview-picture" aria-hidden="true">
      {drawing()}
    </div>
  );
}

/** A bar for each share that is known. The first is the finding's own. */
function Shares({ shares }: { shares: Record<string, number | undefined> }) {
  const { t, format } = useLocale();
  const known = Object.entries(shares).flatMap(([name, percent]) =>
    percent === undefined ? [] : [{ name, percent }],
  );
  const largest = Math.max(0.1, ...known.map(({ percent }) => percent));
  return known.map(({ name, percent }) => (
    <div key={name} class="overview-share">
      <span>{t(`overview-${name}`)}</span>
      <span>{format.percent(percent, percent < 10 && !Number.isInteger(percent) ? 1 : 0)}</span>
      <i style={{ width: `${(100 * percent) / largest}%` }} />
    </div>
  ));
}

interface ColumnsProps {
  heights: number[];
  isMarked: (place: number) => boolean;
  labels: string[];
}

function Columns({ heights, isMarked, labels }: ColumnsProps) {
  return (
    <>
      <Plot
        x={[0, heights.length]}
        y={[0, Math.max(1, ...heights)]}
        shapes={({ x, y }) =>
          heights.map((height, place) => (
            <path
              key={place}
              class={isMarked(place) ? "overview-marked" : "overview-plain"}
              d={`M${x(place + 0.1)} 100V${y(height)}H${x(place + 0.9)}V100z`}
            />
          ))
        }
      />
      <div class="overview-labels">
        {labels.map((label, place) => (
          <span key={place}>{label}</span>
        ))}
      </div>
    </>
  );
}
