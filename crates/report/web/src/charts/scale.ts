// Scales, and the round numbers along them. uPlot's own ticks end near 1e-16, and on a log scale hang below that.

import { number, roundStep } from "../format";
import { FONT, widthOf } from "../text";

export interface Scale {
  low: number;
  high: number;
  log?: boolean;
  /** Whether only whole numbers have ticks. */
  whole?: boolean;
  /** Labels for 0, 1, 2 ..., where the values are not numbers. */
  categories?: string[];
}

export interface Tick {
  /** How far along the scale it lies, from 0 to 1. */
  share: number;
  /** Empty for a minor tick. */
  text: string;
}

export const TICK_FONT = `13px ${FONT}`;

/** The least pixels from one labelled tick to the next. */
const SPACE = { linear: 30, log: 22 };
/** The least pixels between labels that lie side by side. A category cannot be guessed from its neighbours. */
const GAP = { number: 30, category: 10 };
/** A decade this many pixels long has ticks at its multiples, and one this long has labels at 2 and 5. */
const DECADE = { divided: 40, labelled: 80 };
/** A tick this far beyond an end is at that end. */
const ROUNDING = 1e-9;
/** From here on, a whole number is written with an exponent if that is shorter. */
const LARGE = 1e7;

export function shareOf({ low, high, log }: Scale, value: number): number {
  const [from, to, at] = log ? [low, high, value].map(Math.log10) : [low, high, value];
  return (at - from) / (to - from);
}

/** The power of ten at or below a positive value. */
export function decadeBelow(value: number): number {
  return Number(`1e${Math.floor(Math.log10(value))}`) || Number.MIN_VALUE;
}

/** For a scale that runs upwards, over so many pixels. */
export function ticksUp(scale: Scale, length: number): Tick[] {
  return scale.log ? logarithmic(scale, length) : linear(scale, length / SPACE.linear);
}

/** For one that runs across, where labels need room for their widths. */
export function ticksAcross(scale: Scale, length: number): Tick[] {
  for (let steps = length / SPACE.linear; ; steps /= Math.SQRT2) {
    const ticks = linear(scale, steps);
    const room = widthOf(ticks.map(({ text }) => text), TICK_FONT) + (scale.categories ? GAP.category : GAP.number);
    if (ticks.length < 2 || (ticks[1].share - ticks[0].share) * length >= room) return ticks;
  }
}

function linear(scale: Scale, mostSteps: number): Tick[] {
  const { low, high, whole, categories } = scale;
  const step = Math.max(whole || categories ? 1 : 0, roundStep((high - low) / mostSteps));
  const first = Math.floor(low / step);
  const values = Array.from({ length: mostSteps + 2 }, (_, nth) => (first + nth) * step);
  const ticks = values.map((value) => ({ value, text: categories ? (categories[value] ?? "") : label(value) }));
  return within(scale, ticks.filter(({ text }) => text !== ""));
}

function logarithmic(scale: Scale, length: number): Tick[] {
  const [low, high] = [Math.log10(scale.low), Math.log10(scale.high)];
  const decade = length / (high - low);
  const stride = Math.max(1, roundStep(SPACE.log / decade));
  const digits = decade < DECADE.divided ? [1] : [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const labelled = decade < DECADE.labelled ? [1] : [1, 2, 5];
  const first = Math.floor(low / stride);
  const exponents = Array.from({ length: high / stride - first + 1 + ROUNDING }, (_, nth) => (first + nth) * stride);
  const tick = (digit: number, exponent: number) => {
    const value = Number(`${digit}e${exponent}`);
    return { value, text: labelled.includes(digit) ? label(value) : "" };
  };
  return within(scale, exponents.flatMap((exponent) => digits.map((digit) => tick(digit, exponent))));
}

function within(scale: Scale, ticks: { value: number; text: string }[]): Tick[] {
  const placed = ticks.map(({ value, text }) => ({ share: shareOf(scale, value), text }));
  return placed.filter(({ share }) => share >= -ROUNDING && share <= 1 + ROUNDING);
}

function label(value: number): string {
  const plain = number(value, 15);
  const short = Number(value.toPrecision(15)).toExponential().replace("+", "");
  return Math.abs(value) >= LARGE && short.length < plain.length ? short : plain;
}
