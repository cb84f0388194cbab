// The language of a lesson's own words. A screen reader picks its voice by it, and a translator its source.
import { createContext } from "preact";
import { useState } from "preact/hooks";
import { isLanguageTag } from "../../formats/lesson-file.js";
import { Field } from "../widgets/controls.js";

export const LanguageContext = createContext<string | undefined>(undefined);

/** In English, or undefined if the browser does not know the language. */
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

/** It shows the value that counts, but for what is just being typed. */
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
