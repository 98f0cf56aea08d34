import type uPlot from "uplot";

import { button, type Card, checkbox, element } from "../dom";
import { exact, meanAndDeviation } from "../format";
import { Legend } from "../legend";
import { PICTURE_SCALE, savePicture } from "../picture";
import type { Content } from "./curve";
import { drawRule, plot } from "./plot";
import { Tooltip } from "./tooltip";

/** Of more curves, or of more than fit the screen, the tooltip lists those nearest the pointer. */
const MOST_LISTED = 12;

/** Curves in a card, with a legend that toggles, a log scale and values on hover. */
export class Chart {
  private readonly area = element("div", { className: "chart" });
  private readonly tooltip = new Tooltip(this.area);
  private content: Content = { name: "", curves: [], xLabel: "", yLabel: "" };
  private legend = new Legend([], () => undefined);
  private plot?: uPlot;
  private readonly logScale = checkbox("Log scale", false, () => this.rebuild());
  private marked = -Infinity;

  constructor({ body, tools }: Card) {
    tools.append(this.logScale, button("Save picture", () => this.save()));
    body.append(this.area, this.legend.element);
    new ResizeObserver(() => this.plot?.setSize(this.size())).observe(this.area);
  }

  /** Curves stay hidden as long as the names stay the same. */
  show(content: Content): void {
    const names = ({ curves }: Content) => JSON.stringify(curves.map(({ name, colour }) => [name, colour]));
    if (names(content) !== names(this.content)) {
      const legend = new Legend(content.curves, () => this.rebuild());
      this.legend.element.replaceWith(legend.element);
      this.legend = legend;
    }
    if (content.log !== this.content.log) this.logScale.input.checked = content.log ?? false;
    this.content = content;
    this.rebuild();
  }

  /** Draws a vertical rule. */
  mark(x: number): void {
    this.marked = x;
    // A plot that has yet to draw has no scales, and will draw the rule when it does.
    if (this.plot?.status) this.plot.redraw(false);
  }

  private size() {
    return { width: this.area.clientWidth, height: this.area.clientHeight };
  }

  /** What the reader has chosen to see of the content. */
  private chosen(): Content {
    const curves = this.content.curves.filter((_, index) => this.legend.shown[index]);
    return { ...this.content, curves, log: this.logScale.input.checked };
  }

  private rebuild(): void {
    this.plot?.destroy();
    this.tooltip.hide();
    const hooks = {
      drawAxes: [(self: uPlot) => drawRule(self, this.marked)],
      setCursor: [(self: uPlot) => this.listValues(self)],
    };
    this.plot = plot(this.chosen(), { ...this.size(), zoom: 1 }, hooks);
    this.area.prepend(this.plot.root);
  }

  private listValues(self: uPlot): void {
    const { idx: nearest, left = -1, top = -1 } = self.cursor;
    if (nearest == null || left < 0) return this.tooltip.hide();
    const [x, content] = [self.data[0][nearest], this.chosen()];
    const rows = content.curves.flatMap((curve) => {
      const index = curve.x.indexOf(x);
      const mean = curve.mean[index];
      if (mean == null) return [];
      const distance = Math.abs(self.valToPos(content.log ? Math.max(mean, self.scales.y.min ?? 0) : mean, "y") - top);
      return [{ ...curve, value: meanAndDeviation(mean, curve.deviation?.[index]), distance }];
    });
    const byDistance = [...rows].sort((a, b) => a.distance - b.distance);
    const pointer = { x: self.over.offsetLeft + left, y: self.over.offsetTop + top };
    for (let most = MOST_LISTED; most > 0; most--) {
      const listed = rows.filter((row) => byDistance.indexOf(row) < most);
      const rest = listed.length < rows.length ? `The nearest ${most} of ${rows.length} curves` : "";
      this.tooltip.show(pointer, describe(content, x), listed, rest);
      if (this.tooltip.fitsScreen()) break;
    }
  }

  /** Draws it again with the picture's pixels, since the page's would be blurred by enlarging. */
  private save(): void {
    const { min = 0, max = 1 } = this.plot?.scales.x ?? {};
    const [size, zoom] = [this.size(), PICTURE_SCALE / devicePixelRatio];
    const ready = (self: uPlot) => {
      savePicture(this.content.name, [self.ctx.canvas], size.width, this.legend.visibleEntries());
      self.destroy();
    };
    plot(this.chosen(), { ...size, zoom, stretch: [min, max] }, { ready: [ready] });
  }
}

/** A bin of width 1 about a whole number holds only that number. */
function describe({ xLabel, categories, binWidth = 0 }: Content, x: number): string {
  const isRange = binWidth > 0 && !(binWidth === 1 && Number.isInteger(x));
  const place = isRange ? `${exact(x - binWidth / 2)} to ${exact(x + binWidth / 2)}` : exact(x);
  return `${xLabel} = ${categories?.[x] ?? place}`;
}
