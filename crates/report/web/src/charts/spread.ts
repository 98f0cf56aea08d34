// Bands and error bars. uPlot's own bands need two more series each, and break at zero on a log scale.

import type uPlot from "uplot";

import { band, type Curve } from "./curve";

const BAND_OPACITY = 0.18;
const CAP = 4;

/** `scale` is the pixels of the canvas to one of the page. */
export function drawSpread(plot: uPlot, curves: Curve[], asBars: boolean, scale: number): void {
  const { ctx: context, bbox } = plot;
  const floor = plot.scales.y.min ?? 0;
  context.save();
  context.beginPath();
  context.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  context.clip();
  for (const curve of curves) {
    const edges = band(curve);
    if (!edges) continue;
    const stretches: Post[][] = [[]];
    curve.x.forEach((x, index) => {
      const [low, high] = edges.map((edge) => plot.valToPos(Math.max(edge[index] ?? 0, floor), "y", true));
      if (curve.mean[index] === null) stretches.push([]);
      else stretches[stretches.length - 1].push({ x: plot.valToPos(x, "x", true), low, high });
    });
    for (const posts of stretches) {
      context.beginPath();
      if (asBars) drawBars(context, posts, curve.colour, scale);
      else drawBand(context, posts, curve.colour);
    }
  }
  context.restore();
}

interface Post {
  x: number;
  low: number;
  high: number;
}

function drawBand(context: CanvasRenderingContext2D, posts: Post[], colour: string): void {
  for (const { x, high } of posts) context.lineTo(x, high);
  for (const { x, low } of posts.reverse()) context.lineTo(x, low);
  Object.assign(context, { fillStyle: colour, globalAlpha: BAND_OPACITY }).fill();
}

function drawBars(context: CanvasRenderingContext2D, posts: Post[], colour: string, scale: number): void {
  const cap = CAP * scale;
  for (const { x, low, high } of posts) {
    for (const [fromX, fromY, toX, toY] of [
      [x, low, x, high],
      [x - cap, low, x + cap, low],
      [x - cap, high, x + cap, high],
    ]) {
      context.moveTo(fromX, fromY);
      context.lineTo(toX, toY);
    }
  }
  Object.assign(context, { strokeStyle: colour, lineWidth: 1.25 * scale }).setLineDash([]);
  context.stroke();
}
