// Saves what a panel shows, with its legend, as a PNG for a slide.

import { element } from "./dom";
import { drawKey, type Entry, KEY_WIDTH } from "./legend";
import { FONT, INK, widthOf, wrap } from "./text";

/** Pixels of a saved picture to one of the page. */
export const PICTURE_SCALE = 2.5;

const MARGIN = 14;
const ROW = 22;
const GAP = 5;
const LEGEND_FONT = `15px ${FONT}`;
/** File systems take names of 255 bytes, and a letter has up to three. */
const LONGEST_NAME = 80;

/** `layers` are drawn at that scale, for `width` pixels of the page. `name` says in words what they show. */
export function savePicture(name: string, layers: HTMLCanvasElement[], width: number, legend: Entry[]): void {
  const canvas = element("canvas");
  const context = canvas.getContext("2d");
  if (!context) return;
  const height = (width * layers[0].height) / layers[0].width;

  let [x, y, bottom] = [MARGIN, height + ROW / 2, height];
  const entries = legend.map((entry) => {
    const lines = wrap(entry.name, LEGEND_FONT, width - 2 * MARGIN - KEY_WIDTH - GAP);
    const length = KEY_WIDTH + GAP + widthOf(lines, LEGEND_FONT) + MARGIN;
    if (x > MARGIN && x + length > width) [x, y] = [MARGIN, bottom + ROW / 2];
    [x, bottom] = [x + length, Math.max(bottom, y + ROW * (lines.length - 0.5))];
    return { entry, lines, left: x - length, middle: y };
  });

  canvas.width = layers[0].width;
  canvas.height = (bottom + MARGIN / 2) * PICTURE_SCALE;
  Object.assign(context, { font: LEGEND_FONT, fillStyle: "white", textBaseline: "middle" });
  context.fillRect(0, 0, canvas.width, canvas.height);
  for (const layer of layers) context.drawImage(layer, 0, 0);
  context.scale(PICTURE_SCALE, PICTURE_SCALE);
  for (const { entry, lines, left, middle } of entries) {
    drawKey(context, entry, left, middle);
    context.fillStyle = INK;
    lines.forEach((line, index) => context.fillText(line, left + KEY_WIDTH + GAP, middle + ROW * index));
  }
  element("a", { download: fileName(name), href: canvas.toDataURL() }).click();
}

/** Such as `biofilm-thickness.png`. */
function fileName(name: string): string {
  const model = document.querySelector("h1")?.textContent?.replace(/\.\w+$/, "");
  const words = `${model} ${name}`.match(/[\p{L}\p{M}\p{N}_.-]+/gu) ?? [];
  return `${words.join("-").slice(0, LONGEST_NAME)}.png`;
}
