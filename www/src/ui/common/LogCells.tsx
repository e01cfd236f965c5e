import "./log.css";

interface Props {
  columns: readonly string[];
  cells: readonly string[] | undefined;
}

/** What is known of one entry of a `.log`, but for its first cell, which is the entry's link. */
export function LogCells({ columns, cells }: Props) {
  return (
    <dl>
      {cells?.map(
        (cell, column) =>
          column > 0 &&
          cell && (
            <div key={column}>
              <dt>{columns[column]}</dt>
              <dd>{cell}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
