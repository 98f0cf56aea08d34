// A field along one axis, in one frame.

import type { Frame, Grid, Scene } from "../data";
import { card, menu, note } from "../dom";
import { axisLabel, withUnit } from "../page";
import { firstOfRuns, timeOf } from "../playback/frames";
import { labelled } from "../units";
import { Chart } from "./chart";
import { AXES } from "./heatmap";
import type { Panel } from "./population";

const COLOUR = "#0b62a0";

/** None if no field has more than one voxel. */
export function showFieldProfile(parent: HTMLElement, scene: Scene): Panel[] {
  const choices = scene.fields.flatMap((grid, field) =>
    scene.frames[0].fields[field].profiles
      .map(({ axis }, profile) => ({ name: `${grid.name} along ${AXES[axis]}`, grid, field, profile }))
      .reverse(),
  );
  if (choices.length === 0) return [];
  const own = card(parent, "field-profile", "Field profile");
  let [chosen, shown] = [choices[0], scene.frames[0]];
  const choose = (index: number) => {
    chosen = choices[index];
    show(shown);
  };
  own.body.classList.add("small");
  own.tools.append(menu("Show", choices.map(({ name }) => name), 0, choose));
  const chart = new Chart(own);
  own.body.append(note(...firstOfRuns(scene), "The line is the mean of each layer of voxels, and the band its range."));
  const show = (frame: Frame) => {
    shown = frame;
    const { grid, field, profile } = chosen;
    const { axis, layers, unit, points } = frame.fields[field].profiles[profile];
    const [least, mean, greatest] = [0, 1, 2].map((part) => points.map((point) => point && point[part] * unit));
    const x = points.map((_, index) => middle(grid, axis, index * layers, layers));
    chart.show({
      name: `${chosen.name} t ${timeOf(frame)}`,
      curves: [{ name: grid.name, colour: COLOUR, x, mean, range: [least, greatest] }],
      xLabel: axisLabel(AXES[axis], "length"),
      yLabel: `${nameWithUnit(grid)} at t = ${withUnit(timeOf(frame), "time")}`,
    });
  };
  return [{ card: own, show }];
}

/** The middle of a run of layers, which ends with the grid at the latest. */
export function middle({ low, high, counts }: Grid, axis: number, first: number, layers: number): number {
  const end = Math.min(first + layers, counts[axis]);
  return low[axis] + ((high[axis] - low[axis]) * (first + end)) / 2 / counts[axis];
}

export function nameWithUnit({ name, meaning }: Grid): string {
  return labelled(name, meaning?.shown);
}
