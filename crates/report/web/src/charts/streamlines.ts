// The streamlines of a flow on a slice. Each ends where it nears another, so they are evenly
// spread (Jobard and Lefer, 1997).

import type { Slice } from "../data";
import { littleEndian } from "../playback/frames";
import type { Area } from "./axes";

type Point = [number, number];

/** The record of a pixel with no direction, which is also the number of records in a turn. */
const ACROSS = 255;
/** In the page's pixels. */
const APART = 8;
const STEP = 2;
const ARROW = 4;
const FEWEST_STEPS = 12;
const MOST_STEPS = 1000;

/** `sizes` are the lengths that the area's sides stand for. */
export function drawStreamlines(context: CanvasRenderingContext2D, area: Area, slice: Slice, sizes: Point): void {
  if (!slice.directions) return;
  const heading = headings(slice, area, sizes);
  const taken = new Set<number>();
  const square = ([x, y]: Point) => Math.floor(x / APART) + area.width * Math.floor(y / APART);
  context.save();
  context.translate(area.left, area.top + area.height);
  context.scale(1, -1);
  Object.assign(context, { strokeStyle: "rgb(255 255 255 / 0.8)", lineWidth: 1 }).beginPath();
  for (let x = 1.5 * APART; x < area.width; x += APART) {
    for (let y = 1.5 * APART; y < area.height; y += 2 * APART) {
      const isFree = (point: Point) => !taken.has(square(point));
      const isAlone = [-APART, 0, APART].every((shift) => isFree([x + shift, y]) && isFree([x, y + shift]));
      if (!isAlone) continue;
      const line = [...trace([x, y], -STEP, heading, isFree).reverse(), ...trace([x, y], STEP, heading, isFree)];
      if (line.length < FEWEST_STEPS) continue;
      line.forEach((point) => taken.add(square(point)));
      outline(context, line);
    }
  }
  context.stroke();
  context.restore();
}

/** The direction on the page at each point of the area, from its bottom left corner, if the flow has one there. */
function headings({ pixels, directions }: Slice, { width, height }: Area, sizes: Point) {
  const read = littleEndian(directions);
  const records = Array.from({ length: pixels[0] * pixels[1] }, () => read(1));
  const at = (column: number, row: number) =>
    column >= 0 && column < pixels[0] ? (records[column + pixels[0] * row] ?? ACROSS) : ACROSS;
  return ([x, y]: Point): Point | undefined => {
    const [across, up] = [(x / width) * pixels[0] - 0.5, (y / height) * pixels[1] - 0.5];
    if (at(Math.round(across), Math.round(up)) === ACROSS) return undefined;
    const sum: Point = [0, 0];
    for (const corner of [0, 1, 2, 3]) {
      const [column, row] = [Math.floor(across) + (corner % 2), Math.floor(up) + (corner >> 1)];
      const angle = (2 * Math.PI * at(column, row)) / ACROSS;
      const weight = at(column, row) === ACROSS ? 0 : (1 - Math.abs(across - column)) * (1 - Math.abs(up - row));
      sum[0] += (weight * Math.cos(angle) * width) / sizes[0];
      sum[1] += (weight * Math.sin(angle) * height) / sizes[1];
    }
    const length = Math.hypot(...sum);
    return length > 0 ? [sum[0] / length, sum[1] / length] : undefined;
  };
}

/** By the midpoint rule, until the line ends or closes. */
function trace(start: Point, step: number, heading: (at: Point) => Point | undefined, isFree: (at: Point) => boolean) {
  const moved = ([x, y]: Point, way: Point | undefined, length: number): Point | undefined =>
    way && [x + length * way[0], y + length * way[1]];
  const line: Point[] = [];
  for (let point: Point | undefined = start; point && heading(point) && isFree(point); ) {
    const isClosed = line.length > 3 && Math.hypot(point[0] - start[0], point[1] - start[1]) < STEP;
    if (line.push(point) === MOST_STEPS || isClosed) break;
    const middle = moved(point, heading(point), step / 2);
    point = moved(point, middle && heading(middle), step);
  }
  return line;
}

/** With an arrow in its middle. */
function outline(context: CanvasRenderingContext2D, line: Point[]): void {
  context.moveTo(...line[0]);
  line.forEach((point) => context.lineTo(...point));
  const [[x, y], before] = [line[line.length >> 1], line[(line.length >> 1) - 2]];
  const angle = Math.atan2(y - before[1], x - before[0]);
  for (const side of [-0.5, 0.5]) {
    context.moveTo(x, y);
    context.lineTo(x - ARROW * Math.cos(angle + side), y - ARROW * Math.sin(angle + side));
  }
}
