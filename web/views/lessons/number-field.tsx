import { useState } from "preact/hooks";
import { Field } from "../widgets/controls.js";

interface Props {
  label: string;
  value: number | undefined;
  most?: number;
  /** The placeholder, which says what an empty field means. */
  none?: string;
  onChange(value: number | undefined): void;
}

const numberIn = (text: string, most: number): number | undefined =>
  Number(text) >= 1 ? Math.min(Math.round(Number(text)), most) : undefined;

/**
 * A field for an optional positive integer. It shows the raw text during typing, and
 * otherwise `value`.
 */
export function NumberField({ label, value, most = 9999, none, onChange }: Props) {
  const [typed, setTyped] = useState<string>();
  const isTyping = typed !== undefined && numberIn(typed, most) === value;
  return (
    <Field label={label}>
      <input
        type="number"
        min={1}
        max={most}
        placeholder={none}
        value={isTyping ? typed : (value ?? "")}
        onInput={({ currentTarget }) => {
          setTyped(currentTarget.value);
          onChange(numberIn(currentTarget.value, most));
        }}
        onBlur={() => setTyped(undefined)}
      />
    </Field>
  );
}
