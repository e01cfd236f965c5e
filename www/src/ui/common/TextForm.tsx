import { useLocale } from "../locale/index.ts";
import { Disclosure } from "./Disclosure.tsx";
import { Table } from "./Table.tsx";

interface Props {
  /** In place of "Show as a table". */
  title?: string;
  caption: string;
  head: readonly string[];
  rows: () => readonly (readonly string[])[];
}

/** A chart's figures as a table, one click under it. */
export function TextForm({ title, caption, head, rows }: Props) {
  const { t } = useLocale();
  const plain = (
    <>
      {t("common-as-table")}
      <span class="visually-hidden">: {caption}</span>
    </>
  );
  return (
    <Disclosure class="text-form" title={title ?? plain}>
      {() => <Table caption={caption} head={head} rows={rows()} />}
    </Disclosure>
  );
}
