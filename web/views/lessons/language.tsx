// The language of a lesson's text, from which a screen reader picks its voice and a
// translator its source.
import { createContext } from "preact";
import { useState } from "preact/hooks";
import { isLanguageTag } from "../../formats/lesson-file.js";
import { Field } from "../widgets/controls.js";

export const LanguageContext = createContext<string | undefined>(undefined);

/** The English name of a language tag, or undefined if the browser does not know the tag. */
function nameOf(tag: string): string | undefined {
  try {
    return new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(tag);
  } catch {
    return undefined;
  }
}

interface Props {
  value: string | undefined;
  onChange(value: string | undefined): void;
}

/**
 * A field for a language tag. It shows the raw text while the user types, and otherwise `value`.
 */
export function LanguageField({ value, onChange }: Props) {
  const [typed, setTyped] = useState<string>();
  const name = value && nameOf(value);
  return (
    <Field label={name ? `Language: ${name}` : "Language, as de or pt-BR"}>
      <input
        placeholder="en"
        autocapitalize="off"
        spellcheck={false}
        value={typed ?? value ?? ""}
        onInput={({ currentTarget }) => {
          const tag = currentTarget.value.trim();
          setTyped(currentTarget.value);
          onChange(isLanguageTag(tag) ? tag : undefined);
        }}
        onBlur={() => setTyped(undefined)}
      />
    </Field>
  );
}
