import { useLocale } from "../locale";
import { Disclosure } from "./Disclosure";
import { Table } from "./Table";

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
