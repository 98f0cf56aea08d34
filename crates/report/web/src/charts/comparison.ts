// Turns a sweep and the reader's choices into curves.

import type { Column, Comparison, Setting } from "../data";
import { exact } from "../format";
import { axisLabel, withUnit } from "../page";
import { css, ramp } from "../ramp";
import { labelled } from "../units";
import { type Content, type Curve, spansDecades } from "./curve";

/** More curves than this are neither legible nor quick. */
export const MOST_CURVES = 120;

const DASHES = [[], [8, 4], [2, 3], [10, 3, 2, 3], [14, 4], [5, 3, 2, 3, 2, 3]];
/** Hues for curves that have no order. */
const HUES = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#6b4c9a"];
/** Values whose widest gap is this many times their narrowest, as with doses, are spaced evenly. */
const UNEVEN = 6;

export interface Choice {
  column: number;
  /** The parameter along the response's axis. */
  along: number;
  /** For each parameter, the value that it is held at, if any. */
  held: (string | undefined)[];
  time: number;
}

function numeric(value: string): number {
  return Number(value.replace("inf", "Infinity"));
}

/** The values that a parameter takes, ascending. */
export function levels({ settings }: Comparison, parameter: number): string[] {
  return [...new Set(settings.map(({ values }) => values[parameter]))].sort((a, b) => numeric(a) - numeric(b));
}

export function chosenSettings({ settings }: Comparison, { along, held }: Choice): Setting[] {
  return settings.filter(({ values }) =>
    values.every((value, parameter) => parameter === along || (held[parameter] ?? value) === value),
  );
}

/** A setting's mean and deviation at a time, if it has a sample there. */
export function valueAt({ times, series }: Setting, column: number, time: number) {
  const index = times.indexOf(time);
  return { mean: series[column].mean[index] ?? null, deviation: series[column].deviation?.[index] ?? null };
}

/** Each setting over time: coloured by one parameter, and dashed by the others. */
export function timeCourses(sweep: Comparison, choice: Choice): Content {
  const order = levels(sweep, choice.along);
  const settings = chosenSettings(sweep, choice).slice(0, MOST_CURVES);
  const families = [...new Set(settings.map((setting) => describe(sweep, setting, choice.along)))];
  const curves = settings.map((setting): Curve => {
    const family = families.indexOf(describe(sweep, setting, choice.along));
    return {
      name: describe(sweep, setting) || sweep.columns[choice.column].name,
      colour: css(ramp(order.indexOf(setting.values[choice.along]) / Math.max(1, order.length - 1))),
      dash: families.length > 1 ? DASHES[family % DASHES.length] : undefined,
      x: setting.times,
      ...setting.series[choice.column],
    };
  });
  const column = sweep.columns[choice.column];
  const log = !column.measure && curves.some(spansDecades);
  const name = `${column.name} over time`;
  return { name, curves, xLabel: axisLabel("Time", "time"), yLabel: quantity(column, settings, ""), log };
}

/** A column at one time against one parameter, with a curve for each combination of the others. */
export function response(sweep: Comparison, choice: Choice): Content {
  const order = levels(sweep, choice.along);
  const numbers = order.map(numeric);
  const gaps = numbers.slice(1).map((value, index) => value - numbers[index]);
  const isEven = numbers.every(Number.isFinite) && Math.max(...gaps) < UNEVEN * Math.min(...gaps);

  const settings = chosenSettings(sweep, choice);
  const families = new Map<string, Map<string, Setting>>();
  for (const setting of settings) {
    const name = describe(sweep, setting, choice.along);
    families.set(name, (families.get(name) ?? new Map()).set(setting.values[choice.along], setting));
  }
  const curves = [...families].slice(0, MOST_CURVES).map(([name, members], family): Curve => {
    const points = order.map((level) => {
      const setting = members.get(level);
      return setting && valueAt(setting, choice.column, choice.time);
    });
    return {
      name: name || sweep.columns[choice.column].name,
      colour: HUES[family % HUES.length],
      dash: families.size > 1 ? DASHES[family % DASHES.length] : undefined,
      x: isEven ? numbers : order.map((_, index) => index),
      mean: points.map((point) => point?.mean ?? null),
      deviation: settings.some(({ runs }) => runs > 1) ? points.map((point) => point?.deviation ?? null) : undefined,
    };
  });
  const [column, xLabel] = [sweep.columns[choice.column], sweep.parameters[choice.along]];
  const yLabel = quantity(column, settings, ` at time ${withUnit(exact(choice.time), "time")}`);
  const name = `${column.name} against ${xLabel} t ${exact(choice.time)}`;
  const axis = isEven ? {} : { xRemark: " (not to scale)", categories: order };
  return { name, curves, xLabel, ...axis, yLabel, dots: true };
}

function describe({ parameters }: Comparison, { values }: Setting, without?: number): string {
  return parameters.flatMap((name, index) => (index === without ? [] : `${name} = ${values[index]}`)).join(", ");
}

function quantity({ name, unit }: Column, settings: Setting[], when: string): string {
  const runs = settings.map((setting) => setting.runs).filter((count) => count > 0);
  const [least, most] = [Math.min(...runs), Math.max(...runs)];
  const size = settings.some(({ failed }) => failed > 0) ? `≤ ${most}` : `= ${least < most ? `${least}–` : ""}${most}`;
  return `${labelled(name, unit)}${when}${most > 1 ? ` (mean ± SD, n ${size})` : ""}`;
}
