// The time, a scale bar, the axes and a key to the colours, drawn over the picture.

import { Vector3 } from "three";

import { digitsToTell, exact, number } from "../format";
import { withUnit } from "../page";
import { css, ramp } from "../ramp";
import { FONT, INK, widthOf, wrap } from "../text";
import type { Key } from "./colouring";
import type { View } from "./view";

const MARGIN = 16;
const LONGEST_BAR = 140;
const AXIS = 24;
const KEY = { bar: 130, width: 70, thickness: 12, stops: 16, row: 17, gap: 6 };

type Write = (text: string, x: number, y: number, font: string, textAlign: CanvasTextAlign) => void;

/**
 * `lines` go in the top left corner, the first in bold. Each of the page's pixels is `scale` of the canvas's. The key
 * of the bodies goes on the right, and that of the bonds on the left.
 */
export function drawOverlay(
  canvas: HTMLCanvasElement,
  view: View,
  lines: string[],
  scale: number,
  [key, bondKey]: (Key | undefined)[],
): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  [canvas.width, canvas.height] = [Math.round(width * scale), Math.round(height * scale)];
  const context = canvas.getContext("2d");
  if (!context) return;
  context.scale(scale, scale);
  Object.assign(context, { textBaseline: "middle", lineJoin: "round", lineCap: "round" });

  // A white halo keeps all legible over a crowd.
  const write: Write = (text, x, y, font, textAlign) => {
    Object.assign(context, { font: `${font} ${FONT}`, textAlign, strokeStyle: "white", lineWidth: 3.5 });
    context.fillStyle = INK;
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  };
  const rule = (x: number, y: number, right: number, down: number, thickness: number) => {
    const path = new Path2D(`M${x} ${y}l${right} ${down}`);
    Object.assign(context, { strokeStyle: "white", lineWidth: thickness + 2 }).stroke(path);
    Object.assign(context, { strokeStyle: INK, lineWidth: thickness }).stroke(path);
  };

  const [heading, ...remarks] = lines;
  write(heading, MARGIN, MARGIN, "600 17px", "left");
  const room = width / 2 - MARGIN;
  remarks
    .flatMap((remark) => wrap(remark, `13px ${FONT}`, room))
    .forEach((line, index) => write(line, MARGIN, MARGIN + 22 + KEY.row * index, "13px", "left"));

  const [x, y] = [width - MARGIN - 1.5 * AXIS, height - MARGIN - AXIS];
  ["x", "y", "z"].forEach((name, axis) => {
    const tip = new Vector3().setComponent(axis, AXIS).applyMatrix3(view.rotation());
    const length = Math.hypot(tip.x, tip.y);
    if (length < AXIS / 10) return;
    rule(x, y, tip.x, -tip.y, 1.25);
    write(name, x + tip.x * (1 + 9 / length), y - tip.y * (1 + 9 / length), "italic 13px", "center");
  });

  const perPixel = (2 * view.halfHeight) / height;
  const decade = 10 ** Math.floor(Math.log10(LONGEST_BAR * perPixel));
  const length = decade * ([5, 2].find((digit) => digit * decade <= LONGEST_BAR * perPixel) ?? 1);
  context.lineCap = "butt";
  rule(MARGIN, height - MARGIN, length / perPixel, 0, 3.5);
  write(withUnit(exact(length), "length"), MARGIN + length / perPixel / 2, height - MARGIN - 13, "14px", "center");

  const taken = Math.max(room, widthOf([heading], `600 17px ${FONT}`) + MARGIN);
  if (key) drawKey(context, key, width - MARGIN, width - 2 * MARGIN - taken, write);
  context.translate(0, KEY.row * (2 * lines.length));
  if (bondKey) drawKey(context, bondKey, MARGIN + KEY.width, KEY.width, write);
}

/** A colour bar or a list, in the top right corner. */
function drawKey(context: CanvasRenderingContext2D, key: Key, right: number, room: number, write: Write): void {
  const title = wrap(key.title, `600 14px ${FONT}`, room);
  const [left, top] = [right - KEY.thickness, MARGIN + KEY.gap + KEY.row * title.length];
  const label = (text: string, y: number) => write(text, left - KEY.gap, y, "13px", "right");
  title.forEach((line, index) => write(line, right, MARGIN + KEY.row * index, "600 14px", "right"));
  if ("entries" in key) {
    key.entries.forEach(({ name, colour }, index) => {
      const y = top + KEY.row * index;
      label(name, y);
      Object.assign(context, { fillStyle: colour }).fillRect(left, y - KEY.thickness / 2, KEY.thickness, KEY.thickness);
    });
    return;
  }
  const gradient = context.createLinearGradient(0, top + KEY.bar, 0, top);
  const reach = key.high > key.low ? 1 : 0;
  for (let share = 0; share <= 1; share += 1 / KEY.stops) gradient.addColorStop(share, css(ramp(reach * share)));
  Object.assign(context, { fillStyle: gradient }).fillRect(left, top, KEY.thickness, KEY.bar);
  const digits = digitsToTell(key.low, key.high);
  for (const share of [0, 0.5, 1]) {
    label(number(key.low + share * (key.high - key.low), digits), top + KEY.bar * (1 - share));
  }
}
