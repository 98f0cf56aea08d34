// A slice of a field in colours, with its axes and its scale.

import type { Grid, Slice } from "../data";
import { number } from "../format";
import { axisLabel } from "../page";
import { littleEndian } from "../playback/frames";
import { type Channels, css, ramp } from "../ramp";
import { INK, widthOf, wrap } from "../text";
import { type Area, type Axis, drawAxes, LABEL_FONT, LINE, plotArea, type Sheet } from "./axes";
import { type Scale, shareOf, TICK_FONT, ticksUp } from "./scale";
import { drawStreamlines } from "./streamlines";

export const AXES = ["x", "y", "z"];

export interface Heatmap {
  grid: Grid;
  slice: Slice;
  colours: Scale;
  title: string;
}

/** The record of a voxel that does not belong, and the steps from a slice's least positive value to its greatest. */
const OUTSIDE = 0xffff;
const STEPS = OUTSIDE - 2;
/** A side that would have less than the first share of the room is stretched, up to the second. */
const SHORT_SIDE = { least: 0.3, stretched: 0.7 };
/** The colour bar. Its labels have at least this much room, so that the slice stays in place from frame to frame. */
const BAR = { gap: 12, width: 12, labels: 44, stops: 16 };

/** The axes that run across a slice, and up it. */
export function axesOf({ axis }: Slice): number[] {
  return [0, 1, 2].filter((other) => other !== axis);
}

/** One for each pixel, row by row from the bottom. A voxel that does not belong has NaN. */
export function valuesOf(slice: Slice): number[] {
  const read = littleEndian(slice.records);
  const value = (record: number) => Math.exp(Math.log(slice.least) + (record - 1) * stepOf(slice));
  const records = Array.from({ length: slice.pixels[0] * slice.pixels[1] }, () => read(2));
  return records.map((record) => (record === OUTSIDE ? NaN : record === 0 ? 0 : value(record)));
}

/** The share by which one value that a slice can hold exceeds the next. */
export function stepOf({ least, greatest }: Slice): number {
  return (Math.log(greatest) - Math.log(least)) / STEPS || 0;
}

export function colourOf(colours: Scale, value: number): Channels {
  return ramp(Math.max(0, Math.min(1, shareOf(colours, value))));
}

/** `scale` is the pixels of the canvas to one of the page. Returns where the slice lies, in the page's pixels. */
export function drawHeatmap(canvas: HTMLCanvasElement, scale: number, heatmap: Heatmap): Area | undefined {
  const { clientWidth: width, clientHeight: height } = canvas;
  const context = canvas.getContext("2d");
  if (!context || width === 0) return undefined;
  [canvas.width, canvas.height] = [Math.round(width * scale), Math.round(height * scale)];
  context.scale(scale, scale);
  Object.assign(context, { font: LABEL_FONT, fillStyle: INK, textBaseline: "middle", imageSmoothingEnabled: false });

  const { grid, slice, colours } = heatmap;
  const title = wrap(heatmap.title, LABEL_FONT, width);
  title.forEach((line, index) => context.fillText(line, 0, LINE * (index + 0.5)));
  const [x, y] = axesOf(slice).map((axis) => ({
    label: axisLabel(AXES[axis], "length"),
    low: grid.low[axis],
    high: grid.high[axis],
  }));
  const sheet: Sheet = { width, height, x, y };
  const labels = widthOf(ticksUp(colours, height).map(({ text }) => text), TICK_FONT);
  const room = plotArea(sheet, LINE * (title.length + 1), 2 * BAR.gap + BAR.width + Math.max(BAR.labels, labels));
  const area = fit(sheet, room);
  context.drawImage(pixels(slice, colours), area.left, area.top, area.width, area.height);
  drawStreamlines(context, area, slice, [x.high - x.low, y.high - y.low]);
  drawAxes(context, sheet, area);
  drawBar(context, { ...room, left: area.left + area.width + BAR.gap, width: BAR.width }, colours);
  return area;
}

/** Says in the sheet's label if an axis is stretched. */
function fit({ x, y }: Sheet, room: Area): Area {
  const [across, up] = [x.high - x.low, y.high - y.low];
  const zoom = Math.min(room.width / across, room.height / up);
  const side = (axis: Axis, length: number) => {
    const share = length / Math.min(room.width, room.height);
    const stretch = share < SHORT_SIDE.least ? Math.floor(SHORT_SIDE.stretched / share) : 1;
    if (stretch > 1) axis.label += `, stretched ${number(stretch)} times`;
    return Math.round(length * stretch);
  };
  const [width, height] = [side(x, across * zoom), side(y, up * zoom)];
  const [left, top] = [room.left + (room.width - width) / 2, room.top + (room.height - height) / 2].map(Math.round);
  return { left, top, width, height };
}

function pixels(slice: Slice, colours: Scale): OffscreenCanvas {
  const [width, height] = slice.pixels;
  const image = new ImageData(width, height);
  valuesOf(slice).forEach((value, pixel) => {
    if (Number.isNaN(value)) return;
    // An image's rows run downwards.
    const start = 4 * ((height - 1 - Math.floor(pixel / width)) * width + (pixel % width));
    image.data.set([...colourOf(colours, value), 1].map((channel) => 255 * channel), start);
  });
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

function drawBar(context: CanvasRenderingContext2D, { left, top, width, height }: Area, colours: Scale): void {
  const gradient = context.createLinearGradient(0, top + height, 0, top);
  for (let share = 0; share <= 1; share += 1 / BAR.stops) gradient.addColorStop(share, css(ramp(share)));
  Object.assign(context, { fillStyle: gradient }).fillRect(left, top, width, height);
  Object.assign(context, { fillStyle: INK, font: TICK_FONT });
  for (const { share, text } of ticksUp(colours, height).filter(({ text }) => text)) {
    const y = Math.round(top + (1 - share) * (height - 1));
    context.fillRect(left + width, y, 3, 1);
    context.fillText(text, left + width + BAR.gap / 2, y);
  }
}
