import { useId } from "preact/hooks";

interface Props {
  label: string;
  value: number;
  options: readonly { value: number; label: string }[];
  onChange: (value: number) => void;
}

/** A choice among numbers, with its label beside it. */
export function Select({ label, value, options, onChange }: Props) {
  const id = useId();
  return (
    <div class="row small">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(+event.currentTarget.value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}
