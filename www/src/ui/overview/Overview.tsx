import type { GlucoseRecord } from "lowcast";
import type { ComponentChildren } from "preact";
import { engine } from "../../engine/index.ts";
import { Failure } from "../common/Failure.tsx";
import { useAsync } from "../common/useAsync.ts";
import { Working } from "../common/Working.tsx";
import { ProfileCard } from "../summary/ProfileCard.tsx";
import { RangesCard } from "../summary/RangesCard.tsx";

export function Overview(props: { record: GlucoseRecord; children: ComponentChildren }) {
  const { record, children } = props;
  const { value, error } = useAsync(
    (signal) => engine.summary(record, { kind: "last", days: 14 }, { signal }),
    [record],
  );
  if (!value) return error ? <Failure error={error} /> : <Working />;
  return (
    <>
      {children}
      <RangesCard current={value.current} previous={undefined} />
      <ProfileCard summary={value} />
    </>
  );
}
