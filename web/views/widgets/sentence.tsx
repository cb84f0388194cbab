import { withVerbatim } from "../../wording/phrases.js";
import { useApp } from "./hooks.js";
import { untranslated } from "./untranslated.js";

/** Renders a sentence, keeping the scene's vertex and color names in it from being translated. */
export function Sentence({ text }: { text: string }) {
  const { listing, scene } = useApp();
  const names = new Set([...(listing?.vertices ?? []), ...scene.colors]);
  return <>{untranslated(withVerbatim(text, names))}</>;
}
