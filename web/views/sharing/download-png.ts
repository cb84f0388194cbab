import type { App } from "../../app/app.js";
import { svg } from "../../formats/write/svg.js";
import { FormatError } from "../../scene/errors.js";
import { createElement } from "../widgets/elements.js";
import { download, fileFrom } from "./download.js";

export async function downloadPng(app: App): Promise<void> {
  const LONGEST_SIDE = 4096;
  const image = new Image();
  image.src = URL.createObjectURL(fileFrom(app, svg));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(3, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = createElement("canvas", {
    width: Math.ceil(image.width * scale),
    height: Math.ceil(image.height * scale),
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(app.scene.title, ".png", await pngOf(canvas));
}

export async function pngOf(canvas: HTMLCanvasElement): Promise<Blob> {
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new FormatError("The browser could not make a PNG of this size.");
  return png;
}
