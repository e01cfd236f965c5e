import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  label: string;
  /** `YYYY-MM-DD`, or empty. */
  value: string;
  min: string;
  max: string;
  /** Called only with a whole date from `min` to `max`. */
  onChange: (date: string) => void;
  onClear?: () => void;
}

export function DateField({ label, value, min, max, onChange, onClear }: Props) {
  const field = useRef<HTMLInputElement>(null);
  // Only a new value is written to the field, so that a redraw does not undo a half-typed date.
  useLayoutEffect(() => {
    if (field.current && field.current.value !== value) field.current.value = value;
  }, [value]);
  return (
    <label class="field no-print">
      {label}
      <input
        type="date"
        ref={field}
        {...{ min, max }}
        onChange={({ currentTarget: { value: date, validity } }) => {
          if (date === "") onClear?.();
          else if (validity.valid) onChange(date);
        }}
      />
    </label>
  );
}
