// A run's counts and measures over time.

import type { Course } from "../data";
import { card, menu, note } from "../dom";
import { number } from "../format";
import { axisLabel } from "../page";
import { labelled } from "../units";
import { Chart } from "./chart";
import { type Content, spansDecades } from "./curve";

/** The last of so many cards has a menu of the measures that are left. */
const MOST_MEASURE_CARDS = 6;

export function showCounts(parent: HTMLElement, course: Course): Chart[] {
  const panel = card(parent, "counts", "Counts");
  const counted = columnsOf(course, false);
  if (counted.length === 0) {
    panel.body.append(note("Nothing was counted."));
    return [];
  }
  const chart = new Chart(panel);
  panel.body.append(note(...course.notes, "Drag across the plot to zoom, and double-click to go back."));
  const content = overTime(course, counted, "Count");
  chart.show({ ...content, name: "counts", log: content.curves.some(spansDecades) });
  return [chart];
}

/** Each measure has a plot to itself, since their units differ. Those that a `for` repeats share one. */
export function showMeasures(parent: HTMLElement, course: Course): Chart[] {
  const families = new Map<string, number[]>();
  for (const column of columnsOf(course, true)) {
    const { name, family } = course.columns[column];
    const key = family ? `family ${family}` : `measure ${name} ${column}`;
    families.set(key, [...(families.get(key) ?? []), column]);
  }
  const measures = [...families.values()];
  return measures.slice(0, MOST_MEASURE_CARDS).map((first, place) => {
    const choices = place === MOST_MEASURE_CARDS - 1 ? measures.slice(place) : [first];
    const names = choices.map(([column]) => course.columns[column].family ?? course.columns[column].name);
    const panel = card(parent, `measure-${place}`, choices.length > 1 ? "More measures" : names[0]);
    const choose = (index: number) => {
      const label = labelled(names[index], course.columns[choices[index][0]].unit);
      chart.show({ ...overTime(course, choices[index], label), name: names[index] });
    };
    panel.body.classList.add("small", "measure");
    if (choices.length > 1) panel.tools.append(menu("Measure", names, 0, choose));
    const chart = new Chart(panel);
    choose(0);
    return chart;
  });
}

function columnsOf({ times, columns }: Course, measure: boolean): number[] {
  return times.length > 0 ? [...columns.keys()].filter((column) => columns[column].measure === measure) : [];
}

function overTime({ runs, times, columns, series }: Course, chosen: number[], quantity: string): Content {
  return {
    name: quantity,
    curves: chosen.map((column) => ({ ...columns[column], ...series[column], x: times })),
    xLabel: axisLabel("Time", "time"),
    yLabel: runs > 1 ? `${quantity} (mean ± SD, n = ${number(runs)})` : quantity,
  };
}
