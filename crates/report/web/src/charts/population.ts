// The entities of one frame, by an argument or a sense, and by their place.

import type { Frame, Scene } from "../data";
import { type Card, card, menu, note, row } from "../dom";
import { number, roundStep } from "../format";
import { quantityLabel, withUnit } from "../page";
import { firstOfRuns, timeOf } from "../playback/frames";
import { coordinates, drawnOfEachKind, type Quantity, readings, sum } from "../playback/readings";
import { Chart } from "./chart";
import type { Curve } from "./curve";

/** There are about twice as many bins as the cube root of the number of entities, within these limits. */
const BINS = { least: 10, most: 50 };
/** A world this many times wider than it is high has its profile along its longest axis. */
const FLAT = 12;

export interface Panel {
  card: Card;
  show(frame: Frame): void;
}

/** None if no argument or sense ever varies. */
export function showHistogram(parent: HTMLElement, scene: Scene): Panel[] {
  const choices = readings(scene).filter(varies);
  if (choices.length === 0) return [];
  const panel = new PopulationPanel(card(parent, "histogram", "Histogram"), scene, choices[0]);
  panel.offer("Of", choices, choices[0], (along) => (panel.along = along));
  return [panel];
}

/** None if the entities all lie in one place. */
export function showProfile(parent: HTMLElement, scene: Scene): Panel[] {
  const axes = scene.spatial ? coordinates(scene).filter(varies) : [];
  if (axes.length === 0) return [];
  const extent = ({ low, high }: Quantity) => high - low;
  const longest = axes.reduce((best, next) => (extent(next) > extent(best) ? next : best));
  const first = axes.find((axis) => axis.name === "z" && FLAT * extent(axis) >= extent(longest)) ?? longest;
  const panel = new PopulationPanel(card(parent, "profile", "Profile"), scene, first);
  const averaged = readings(scene).filter(varies);
  panel.offer("Along", axes, first, (along) => (panel.along = along));
  if (averaged.length > 0) panel.offer("Show", [undefined, ...averaged], undefined, (mean) => (panel.averaged = mean));
  return [panel];
}

function varies({ low, high }: Quantity): boolean {
  return low < high && Number.isFinite(high - low);
}

/** Sorts entities into bins along one quantity, and counts them or averages another. */
class PopulationPanel implements Panel {
  averaged?: Quantity;
  private readonly chart: Chart;
  private readonly menus = row();
  private readonly remark = note();
  private frame?: Frame;

  constructor(
    readonly card: Card,
    private readonly scene: Scene,
    public along: Quantity,
  ) {
    card.body.classList.add("small");
    card.tools.append(this.menus);
    this.chart = new Chart(card);
    card.body.append(this.remark);
  }

  offer<Choice extends Quantity | undefined>(label: string, all: Choice[], first: Choice, set: (to: Choice) => void) {
    const choose = (index: number) => {
      set(all[index]);
      if (this.frame) this.show(this.frame);
    };
    const names = all.map((choice) => choice?.name ?? "count");
    this.menus.append(menu(label, names, all.indexOf(first), choose));
  }

  show(frame: Frame): void {
    const { along, averaged, scene } = this;
    this.frame = frame;
    const bins = new Bins(along, Math.max(...scene.frames.map((each) => sum(drawnOfEachKind(each)))));
    const drawn = drawnOfEachKind(frame);
    const curves = [...(averaged ?? along).kinds].sort((a, b) => a - b).map((kind): Curve => {
      const tallies = tally(frame, kind, bins, along, averaged);
      const look = { name: scene.kinds[kind].name, colour: scene.kinds[kind].colour, x: bins.middles };
      const scale = frame.totals[kind] / drawn[kind] || 1;
      if (!averaged) return { ...look, mean: tallies.map(({ count }) => Math.round(count * scale)) };
      const deviation = tallies.map(({ count, squares }) => (count > 1 ? Math.sqrt(squares / (count - 1)) : null));
      return { ...look, mean: tallies.map(({ count, mean }) => (count > 0 ? mean : null)), deviation };
    });
    const shown = averaged ? `${quantityLabel(averaged)} (mean ± SD)` : "Count";
    this.chart.show({
      name: `${averaged?.name ?? "count"} by ${along.name} t ${timeOf(frame)}`,
      curves,
      xLabel: quantityLabel(along),
      categories: along.meaning?.names,
      yLabel: `${shown} at t = ${withUnit(timeOf(frame), "time")}`,
      binWidth: averaged ? undefined : bins.width,
    });
    const isSubset = sum(drawn) < sum(frame.totals);
    this.remark.textContent = [
      ...firstOfRuns(scene),
      isSubset ? `Estimated from ${number(sum(drawn))} of ${number(sum(frame.totals))} entities.` : "",
    ].join(" ").trim();
  }
}

/** Bins of a round width, which are the same in every frame. */
class Bins {
  readonly width: number;
  readonly middles: number[];
  private readonly start: number;

  constructor({ low, high, whole }: Quantity, entities: number) {
    const wanted = Math.max(BINS.least, Math.min(BINS.most, 2 * Math.cbrt(entities)));
    this.width = Math.max(whole ? 1 : 0, roundStep((high - low) / wanted / Math.SQRT2));
    const isEachNumber = whole && this.width === 1;
    this.start = isEachNumber ? low - 0.5 : Math.floor(low / this.width) * this.width;
    const reach = (high - this.start) / this.width;
    const length = whole ? Math.floor(reach) + 1 : Math.max(1, Math.ceil(reach));
    this.middles = Array.from({ length }, (_, bin) => this.start + (bin + 0.5) * this.width);
  }

  of(value: number): number {
    return Math.max(0, Math.min(this.middles.length - 1, Math.floor((value - this.start) / this.width)));
  }
}

/** For each bin, the number of a kind's entities, and the mean of a quantity with the sum of squares about it. */
function tally(frame: Frame, kind: number, bins: Bins, along: Quantity, averaged = along) {
  const tallies = bins.middles.map(() => ({ count: 0, mean: 0, squares: 0 }));
  frame.groups.forEach((group, index) => {
    const places = group.kind === kind ? along.read(frame, index) : undefined;
    const values = places && averaged !== along ? averaged.read(frame, index) : places;
    if (!places || !values) return;
    values.forEach((value, entity) => {
      if (Number.isNaN(value)) return;
      const bin = tallies[bins.of(places[entity])];
      const distance = value - bin.mean;
      bin.mean += distance / ++bin.count;
      bin.squares += distance * (value - bin.mean);
    });
  });
  return tallies;
}
