import type { Series, Values } from "../data";
import type { Entry } from "../legend";
import { decadeBelow } from "./scale";

export interface Curve extends Entry, Series {
  /** Ascending. */
  x: number[];
}

/** What a chart shows. */
export interface Content {
  /** For the file of its picture. */
  name: string;
  curves: Curve[];
  xLabel: string;
  /** Follows the label on the axis alone. */
  xRemark?: string;
  yLabel: string;
  /** Whether the curves are separate measurements, drawn as dots with error bars. */
  dots?: boolean;
  /** Labels for x = 0, 1, 2 ..., where x is not a number. */
  categories?: string[];
  /** Makes the curves histograms, whose bins have this width and their middles at x. */
  binWidth?: number;
  log?: boolean;
}

/** The lower and upper edges of a curve's band, if it has one. */
export function band({ mean, deviation, range }: Series): [Values, Values] | undefined {
  if (range || !deviation) return range;
  const edge = (sign: number) =>
    mean.map((value, index) => (value === null ? null : value + sign * (deviation[index] ?? 0)));
  return [edge(-1), edge(1)];
}

/** A count is seen on a log scale if it falls, or grows from its start, by so many times. */
const FOLD = { fall: 100, growth: 1000 };

/** Whether it is a curve of killing or of exponential growth. What only gathers from zero is neither. */
export function spansDecades({ mean }: Series): boolean {
  const start = mean[0] ?? 0;
  let peak = 0;
  return mean.some((value) => {
    if (!value) return false;
    peak = Math.max(peak, value);
    return peak >= FOLD.fall * Math.max(1, value) || (start > 0 && value >= FOLD.growth * start);
  });
}

/** The span of the vertical axis that holds the curves between two places. */
export function span(curves: Curve[], from: number, to: number, log: boolean): [number, number] {
  let [leastPositive, least, greatest, isSigned] = [Infinity, 0, 0, false];
  for (const curve of curves) {
    const [bottoms, tops] = band(curve) ?? [curve.mean, curve.mean];
    curve.x.forEach((x, index) => {
      const mean = curve.mean[index] ?? 0;
      if (x < from || x > to) return;
      if (mean > 0) leastPositive = Math.min(leastPositive, mean);
      isSigned ||= mean < 0;
      least = Math.min(least, bottoms[index] ?? 0);
      greatest = Math.max(greatest, tops[index] ?? 0);
    });
  }
  // A band about values that are never negative is cut off at zero.
  if (!log) return isSigned ? [least * 1.05, greatest * 1.05] : [0, greatest * 1.05 || 1];
  const low = decadeBelow(Number.isFinite(leastPositive) ? leastPositive : 1);
  return [low, Math.max(greatest * 1.3, low * 10)];
}
