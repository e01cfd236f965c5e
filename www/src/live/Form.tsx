import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Failure } from "../ui/common/Failure.tsx";
import { LONGEST_NAME } from "./household.ts";

export const VERBATIM = { autoComplete: "off", autoCapitalize: "none", spellcheck: false } as const;

/** The text in a form's field, which is empty where there is no such field or a box is not ticked. */
export type Typed = (name: string) => string;

interface Props {
  /** The button's label. */
  action: string;
  /** What it throws is shown, and what was typed stays. */
  onSubmit: (typed: Typed) => Promise<void> | void;
  children: ComponentChildren;
}

export function Form({ action, onSubmit, children }: Props) {
  const [error, setError] = useState<unknown>();
  const submit = async (form: FormData) => {
    await onSubmit((name) => String(form.get(name) ?? ""));
    setError(undefined);
  };
  return (
    // With POST, not even a submit that no script stops could put the token in an address.
    <form
      class="card stack live-form"
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        submit(new FormData(event.currentTarget)).catch(setError);
      }}
    >
      {children}
      {error !== undefined && <Failure error={error} />}
      <button type="submit" class="button primary">
        {action}
      </button>
    </form>
  );
}

interface NameProps {
  label: string;
  field?: string;
  initial?: string | undefined;
  required?: boolean;
}

export function NameField({ label, field = "person", initial = "", required = true }: NameProps) {
  return (
    <label class="field">
      {label}
      <input
        name={field}
        type="text"
        autoComplete="off"
        defaultValue={initial}
        maxLength={LONGEST_NAME}
        required={required}
      />
    </label>
  );
}
