import { withVerbatim } from "../../wording/phrases.js";
import { useApp } from "./hooks.js";
import { untranslated } from "./untranslated.js";

/** Plain words about the scene on the stage. Its vertices and colors are kept from being translated. */
export function Sentence({ text }: { text: string }) {
  const { listing, scene } = useApp();
  const names = new Set([...(listing?.vertices ?? []), ...scene.colors]);
  return <>{untranslated(withVerbatim(text, names))}</>;
}
