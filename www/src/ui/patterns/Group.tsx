import type { GroupText } from "lowcast";
import { Differences } from "../common/Differences.tsx";
import { Disclosure } from "../common/Disclosure.tsx";
import { useLocale } from "../locale/index.ts";

/** Some days against the others, with every figure that was tried one click down. */
export function Group({ group: { findings, table } }: { group: GroupText }) {
  const { t } = useLocale();
  return (
    <>
      {findings.map((finding) => (
        <p key={finding}>{finding}</p>
      ))}
      <Disclosure class="small" title={t("history-figures")}>
        {() => <Differences table={table} />}
      </Disclosure>
    </>
  );
}
