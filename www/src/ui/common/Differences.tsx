import "./differences.css";
import type { DifferenceTable } from "lowcast";

/** Figures in two sets of days. Each verdict has a line of its own, so that a phone holds it. */
export function Differences({ table: { heading, columns, rows } }: { table: DifferenceTable }) {
  return (
    <table class="differences" aria-label={heading}>
      <thead>
        <tr>
          {[heading, ...columns].map((name) => (
            <th key={name} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      {rows.map(({ name, before, after, difference, interval, verdict, meaning }) => (
        <tbody key={name} data-verdict={verdict}>
          <tr>
            <th scope="row">{name}</th>
            <td>{before}</td>
            <td>{after}</td>
            <td>{difference}</td>
          </tr>
          <tr>
            <td colSpan={4}>
              <span>{meaning}</span> {interval && `(${interval})`}
            </td>
          </tr>
        </tbody>
      ))}
    </table>
  );
}
