// A plane through a field, in one frame.

import type { Frame, Grid, Scene, Slice } from "../data";
import { button, type Card, card, checkbox, element, menu, note } from "../dom";
import { digitsToTell, number } from "../format";
import { withUnit } from "../page";
import { PICTURE_SCALE, savePicture } from "../picture";
import { firstOfRuns, timeOf } from "../playback/frames";
import { css } from "../ramp";
import type { Area } from "./axes";
import { middle, nameWithUnit } from "./fields";
import { AXES, axesOf, colourOf, drawHeatmap, type Heatmap, stepOf, valuesOf } from "./heatmap";
import type { Panel } from "./population";
import { decadeBelow, type Scale } from "./scale";
import { Tooltip } from "./tooltip";

/** The most decades of a log scale. Ahead of a front a field falls to 1e-300, which would leave one colour for it. */
const DECADES = 8;
/** A field that varies by less than this share is even: the rest is the solver's rounding. */
const EVEN = 1e-6;
const MOST_DIGITS = 6;
const COARSE = "Release 0.2 stored this frame, to within 0.4% of its range.";

interface Choice {
  grid: Grid;
  /** Such as `y = 4.5 µm`. */
  plane: string;
  of(frame: Frame): Slice;
}

/** None if no field has two axes. */
export function showFieldSlice(parent: HTMLElement, scene: Scene): Panel[] {
  const choices = scene.fields.flatMap((grid, field) =>
    scene.frames[0].fields[field].slices.map(({ axis, layer }, slice) => ({
      grid,
      plane: place(grid, axis, layer),
      of: (frame: Frame) => frame.fields[field].slices[slice],
    })),
  );
  return choices.length > 0 ? [new SlicePanel(card(parent, "field-slice", "Slice"), scene, choices)] : [];
}

class SlicePanel implements Panel {
  private readonly canvas = element("canvas", { role: "img" });
  private readonly chart = element("div", { className: "chart" }, this.canvas);
  private readonly tooltip = new Tooltip(this.chart);
  private readonly remark = note();
  private readonly logScale = checkbox("Log scale", false, () => this.draw());
  private readonly ownScale = checkbox("Scale to this frame", false, () => this.draw());
  private chosen: Choice;
  private frame: Frame;
  private drawn?: Heatmap & { area?: Area };
  private pointer?: { x: number; y: number };

  constructor(
    readonly card: Card,
    private readonly scene: Scene,
    choices: Choice[],
  ) {
    [this.chosen, this.frame] = [choices[0], scene.frames[0]];
    const choose = (index: number) => {
      this.chosen = choices[index];
      this.draw();
    };
    const names = choices.map(({ grid, plane }) => `${grid.name} at ${plane}`);
    card.body.classList.add("small");
    card.tools.append(menu("Show", names, 0, choose), this.logScale, this.ownScale);
    card.tools.append(button("Save picture", () => this.save()));
    card.body.append(this.chart, this.remark);
    // A tap counts as a move of the mouse.
    this.canvas.onmousemove = ({ offsetX, offsetY }) => this.point({ x: offsetX, y: offsetY });
    this.canvas.onmouseleave = () => this.point(undefined);
    new ResizeObserver(() => this.draw()).observe(this.canvas);
  }

  show(frame: Frame): void {
    this.frame = frame;
    this.draw();
  }

  private draw(scale = devicePixelRatio): void {
    const { chosen, frame } = this;
    const { grid, plane } = chosen;
    const [slice, colours] = [chosen.of(frame), this.colours()];
    const title = `${nameWithUnit(grid)} at ${plane}, t = ${withUnit(timeOf(frame), "time")}`;
    const heatmap = { grid, slice, colours, title };
    this.drawn = { ...heatmap, area: drawHeatmap(this.canvas, scale, heatmap) };
    this.canvas.ariaLabel = `${grid.name} at ${plane}, at time ${timeOf(frame)}`;

    const thinned = axesOf(slice).flatMap((axis, side) => {
      const [shown, all] = [slice.pixels[side], grid.counts[axis]];
      return shown < all ? `Along ${AXES[axis]}, ${shown} of ${number(all)} voxels are drawn.` : [];
    });
    const floor = colours.log ? [`Values below ${number(colours.low)} have the darkest colour.`] : [];
    const coarse = slice.coarse ? [COARSE] : [];
    this.remark.textContent = [...firstOfRuns(this.scene), ...thinned, ...floor, ...coarse].join(" ");
    this.point(this.pointer);
  }

  /** One scale serves every frame, so that a colour keeps its meaning, unless the reader asks for each its own. */
  private colours(): Scale {
    const isOwn = this.ownScale.input.checked;
    const slices = (isOwn ? [this.frame] : this.scene.frames).map(this.chosen.of);
    const high = Math.max(...slices.map(({ greatest }) => greatest)) || 1;
    const least = Math.min(high, ...slices.map(({ least }) => least || Infinity));
    if (this.logScale.input.checked) {
      return { low: decadeBelow(Math.max(high / 10 ** DECADES, Math.min(least, high / 10))), high, log: true };
    }
    const spansLess = isOwn && high - least > EVEN * high && !valuesOf(slices[0]).includes(0);
    return { low: spansLess ? least : 0, high };
  }

  private point(pointer: typeof this.pointer): void {
    this.pointer = pointer;
    this.tooltip.hide();
    if (!pointer || !this.drawn?.area) return;
    const { grid, slice, colours, area } = this.drawn;
    const shares = [(pointer.x - area.left) / area.width, 1 - (pointer.y - area.top) / area.height];
    if (shares.some((share) => share < 0 || share >= 1)) return;
    const pixel = shares.map((share, side) => Math.floor(share * slice.pixels[side]));
    const value = valuesOf(slice)[pixel[0] + slice.pixels[0] * pixel[1]];
    if (Number.isNaN(value)) return;
    const voxel = (axis: number, side: number) =>
      place(grid, axis, Math.floor(((2 * pixel[side] + 1) * grid.counts[axis]) / (2 * slice.pixels[side])));
    const digits = slice.coarse ? 2 : Math.min(MOST_DIGITS, Math.floor(-Math.log10(stepOf(slice) / 2)));
    const rounded = Number(value.toPrecision(digits));
    const row = { name: nameWithUnit(grid), colour: css(colourOf(colours, value)), value: number(rounded, digits) };
    this.tooltip.show(pointer, axesOf(slice).map(voxel).join(", "), [row]);
  }

  private save(): void {
    const { grid, plane } = this.chosen;
    this.draw(PICTURE_SCALE);
    savePicture(`${grid.name} ${plane} t ${timeOf(this.frame)}`, [this.canvas], this.canvas.clientWidth, []);
    this.draw();
  }
}

function place(grid: Grid, axis: number, layer: number): string {
  const digits = 1 + digitsToTell(grid.low[axis], grid.high[axis]);
  return `${AXES[axis]} = ${withUnit(number(middle(grid, axis, layer, 1), digits), "length")}`;
}
