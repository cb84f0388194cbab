import { sceneFromJson } from "../scene-file.js";
import { literalStart, parseLiteral } from "./literal.js";
import type { Reader } from "./reader.js";

export const savedScene: Reader = {
  name: "scene",
  label: "Happy Coloring scene",
  isMarked: (text) =>
    text[literalStart(text)] === "{" && /"format"\s*:\s*"happy-coloring"/.test(text),
  read: (text) => ({ scene: sceneFromJson(parseLiteral(text)), attributes: new Map() }),
};
