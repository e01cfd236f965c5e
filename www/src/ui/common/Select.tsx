import { useId } from "preact/hooks";

interface Props<Value> {
  label: string;
  value: Value;
  options: readonly { value: Value; label: string }[];
  onChange: (value: Value) => void;
  /** Puts the label over the list, and not beside it. */
  stacked?: boolean;
}

export function Select<Value extends string | number>(props: Props<Value>) {
  const { label, value, options, onChange, stacked } = props;
  const id = useId();
  return (
    <div class={stacked ? "field" : "row small"}>
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={({ currentTarget }) => {
          const chosen = options[currentTarget.selectedIndex];
          if (chosen) onChange(chosen.value);
        }}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}
