import { useLocale } from "../locale/index.ts";
import { Disclosure } from "./Disclosure.tsx";
import { Table } from "./Table.tsx";

interface Props {
  caption: string;
  head: readonly string[];
  rows: () => readonly (readonly string[])[];
}

/** A chart's figures as a table, one click under it. */
export function TextForm({ caption, head, rows }: Props) {
  const { t } = useLocale();
  const title = (
    <>
      {t("common-as-table")}
      <span class="visually-hidden">: {caption}</span>
    </>
  );
  return (
    <Disclosure class="text-form" title={title}>
      {() => <Table caption={caption} head={head} rows={rows()} />}
    </Disclosure>
  );
}
