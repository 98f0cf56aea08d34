// Draws curves with uPlot, on the page or magnified for a picture.

import uPlot from "uplot";

import { drawAxes, drawGrid, MUTED, plotArea, type Sheet } from "./axes";
import { type Content, span } from "./curve";
import { drawSpread } from "./spread";

export interface Look {
  width: number;
  height: number;
  /** How many times larger than on the page it is drawn. */
  zoom: number;
  /** The stretch of x on show, if not all of it. */
  stretch?: [number, number];
}

const MARGIN = { top: 12, right: 20 };
const BARS = uPlot.paths.bars?.({ size: [1, Infinity] });
/** In hexadecimal. Bars of several kinds show through each other. */
const BAR_OPACITY = "66";

/** It is drawn in a microtask. */
export function plot(content: Content, { width, height, zoom, stretch }: Look, hooks: uPlot.Hooks.Arrays): uPlot {
  const { curves, dots = false, binWidth, log = false } = content;
  const drawable = (value: number | null) => (log && (value ?? 0) <= 0 ? null : value);
  const tables = curves.map(({ x, mean }): uPlot.AlignedData => [x, mean.map(drawable)]);
  const data: uPlot.AlignedData = tables.length > 0 ? uPlot.join(tables) : [[]];

  const xRange: uPlot.Range.Function = (_, from, to) =>
    stretch ?? withMargins(content, from ?? data[0][0] ?? 0, to ?? data[0][data[0].length - 1] ?? 1);
  const yRange: uPlot.Range.Function = ({ scales }) =>
    span(curves, scales.x.min ?? -Infinity, scales.x.max ?? Infinity, log);
  const series = curves.map(({ colour, dash }): uPlot.Series => {
    const bars = { stroke: colour, width: zoom, fill: colour + BAR_OPACITY, paths: BARS, points: { show: false } };
    const shown = dots ? { show: true, size: 8 * zoom } : { show: false, size: 6 * zoom, filter: loneValues };
    const dashes = dash?.map((length) => length * zoom * devicePixelRatio);
    return binWidth ? bars : { stroke: colour, width: 2.25 * zoom, dash: dashes, points: { fill: colour, ...shown } };
  });

  const { xLabel, xRemark = "", yLabel, categories } = content;
  const whole = curves.every(({ mean }) => mean.every((value) => Number.isInteger(value ?? 0)));
  const sheetOf = ({ width, height, scales: { x, y } }: uPlot): Sheet => ({
    width: width / zoom,
    height: height / zoom,
    x: { label: xLabel + xRemark, low: x.min ?? 0, high: x.max ?? 1, categories },
    y: { label: yLabel, low: y.min ?? 1, high: y.max ?? 10, log, whole },
  });
  const area = (self: uPlot) => plotArea(sheetOf(self), MARGIN.top, MARGIN.right);
  const below = (self: uPlot) => self.height - zoom * (MARGIN.top + area(self).height);
  const drawBehind = (self: uPlot) => {
    const scale = zoom * devicePixelRatio;
    self.ctx.save();
    self.ctx.scale(scale, scale);
    for (const draw of [drawGrid, drawAxes]) draw(self.ctx, sheetOf(self), area(self));
    self.ctx.restore();
    drawSpread(self, curves, dots, scale);
  };
  const options: uPlot.Options = {
    width: width * zoom,
    height: height * zoom,
    padding: [MARGIN.top * zoom, MARGIN.right * zoom, below, (self) => area(self).left * zoom],
    pxAlign: false,
    legend: { show: false },
    cursor: { y: false },
    scales: { x: { time: false, range: xRange }, y: { distr: log ? 3 : 1, range: yRange } },
    axes: [{ show: false }, { show: false }],
    series: [{}, ...series],
    hooks: { ...hooks, drawAxes: [drawBehind, ...(hooks.drawAxes ?? [])] },
  };
  const made = new uPlot(options, data);
  // By itself, uPlot sets no scales if the ends of x are less than 1e-16 apart.
  made.redraw(true, true);
  return made;
}

/** A vertical rule, unless it lies at the end of the plot or beyond. */
export function drawRule(self: uPlot, x: number): void {
  const { ctx: context, bbox, scales } = self;
  if (x < (scales.x.min ?? 0) || x >= (scales.x.max ?? 0)) return;
  context.save();
  context.fillStyle = MUTED;
  context.fillRect(Math.round(self.valToPos(x, "x", true)), bbox.top, devicePixelRatio, bbox.height);
  context.restore();
}

function withMargins({ dots, binWidth }: Content, from: number, to: number): [number, number] {
  if (binWidth) return [from - binWidth / 2, to + binWidth / 2];
  const margin = from === to ? Math.abs(from) || 1 : dots ? (to - from) * 0.05 : 0;
  return [dots || from !== 0 ? from - margin : from, to + margin];
}

/** Those between two gaps, which no line reaches. */
function loneValues(self: uPlot, series: number): number[] {
  const values = self.data[series];
  const isGap = (index: number) => index < 0 || index >= values.length || values[index] === null;
  return [...values.keys()].filter((index) => values[index] != null && isGap(index - 1) && isGap(index + 1));
}
