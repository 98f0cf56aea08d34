// The two axes of a plot or a slice. Their labels take the room that they need.

import { FONT, INK, inside, widthOf, wrap } from "../text";
import { type Scale, type Tick, TICK_FONT, ticksAcross, ticksUp } from "./scale";

export interface Axis extends Scale {
  label: string;
}

/** Lengths are in the page's pixels. */
export interface Sheet {
  width: number;
  height: number;
  x: Axis;
  y: Axis;
}

export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

export const MUTED = "#566173";
export const LABEL_FONT = `14px ${FONT}`;
/** The height of a line of text. */
export const LINE = 17;

const FAINT = "#e8ebf0";
const TICK = 5;
const GAP = 5;

/** What the axes and two margins leave of a sheet. */
export function plotArea(sheet: Sheet, top: number, right: number): Area {
  const { below, beside } = labels(sheet);
  const height = Math.max(1, sheet.height - top - (TICK + 2 * GAP + LINE * (1 + below.length)));
  const left = Math.ceil(LINE * beside.length + depth(ticksUp(sheet.y, height)));
  return { left, top, width: Math.max(1, sheet.width - left - right), height };
}

export function drawGrid(context: CanvasRenderingContext2D, { y }: Sheet, area: Area): void {
  context.fillStyle = FAINT;
  for (const { share, text } of ticksUp(y, area.height)) {
    if (text) context.fillRect(area.left, Math.round(area.top + (1 - share) * area.height), area.width, 1);
  }
}

export function drawAxes(context: CanvasRenderingContext2D, sheet: Sheet, area: Area): void {
  const [across, up] = [ticksAcross(sheet.x, area.width), ticksUp(sheet.y, area.height)];
  const bottom = area.top + area.height;
  const xOf = ({ share }: Tick) => Math.round(area.left + share * area.width);
  const yOf = ({ share }: Tick) => Math.round(bottom - share * area.height);
  context.save();
  context.fillStyle = MUTED;
  context.fillRect(area.left - 1, area.top, 1, area.height + 1);
  context.fillRect(area.left, bottom, area.width, 1);
  for (const tick of across) context.fillRect(xOf(tick) - 1, bottom, 1, TICK);
  for (const tick of up) context.fillRect(area.left, yOf(tick), tick.text ? -TICK : -TICK / 2, 1);

  Object.assign(context, { fillStyle: INK, font: TICK_FONT, textAlign: "right", textBaseline: "middle" });
  for (const tick of up) context.fillText(tick.text, area.left - TICK - GAP, yOf(tick));
  context.textAlign = "center";
  const firstLine = bottom + TICK + GAP / 2 + LINE / 2;
  for (const tick of across) {
    context.fillText(tick.text, inside(xOf(tick), widthOf([tick.text], TICK_FONT) + GAP, sheet.width), firstLine);
  }

  const { below, beside, above } = labels(sheet);
  const x = inside(area.left + area.width / 2, widthOf(below, LABEL_FONT) + GAP, sheet.width);
  const y = inside(area.top + area.height / 2, widthOf(beside, LABEL_FONT) + GAP, above);
  context.font = LABEL_FONT;
  below.forEach((line, index) => context.fillText(line, x, firstLine + GAP + LINE * (index + 1)));
  context.rotate(-Math.PI / 2);
  const start = area.left - depth(up) - LINE * beside.length;
  beside.forEach((line, index) => context.fillText(line, -y, start + GAP / 2 + LINE * (index + 0.5)));
  context.restore();
}

/** The lines of each label. That beside the plot keeps to the height `above` the other. */
function labels({ width, height, x, y }: Sheet) {
  const below = wrap(x.label, LABEL_FONT, width - GAP);
  const above = height - LINE * below.length - GAP;
  return { below, beside: wrap(y.label, LABEL_FONT, above - GAP), above };
}

/** From the upward axis to its label. */
function depth(ticks: Tick[]): number {
  return TICK + 3 * GAP + widthOf(ticks.map(({ text }) => text), TICK_FONT);
}
