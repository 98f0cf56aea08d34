import { element, note } from "../dom";
import { type Entry, key } from "../legend";

/** From the pointer, in pixels. */
const OFFSET = 14;
/** The share of the screen's height that it should cover at most. */
const MOST_OF_SCREEN = 0.6;

/** Values beside the pointer. It stays within the width of its chart, and on the screen. */
export class Tooltip {
  private readonly box = element("div", { className: "tooltip", role: "tooltip", hidden: true });

  constructor(private readonly chart: HTMLElement) {
    chart.append(this.box);
  }

  hide(): void {
    this.box.hidden = true;
  }

  fitsScreen(): boolean {
    return this.box.offsetHeight < MOST_OF_SCREEN * innerHeight;
  }

  /** `pointer` is measured from the chart's top left corner. */
  show(pointer: { x: number; y: number }, heading: string, rows: (Entry & { value: string })[], remark = ""): void {
    const { box, chart } = this;
    const line = (row: (typeof rows)[number]) =>
      element("div", {}, key(row), element("span", {}, row.name), element("b", {}, row.value));
    box.replaceChildren(element("strong", {}, heading), ...rows.map(line), note(remark));
    box.hidden = false;

    const { top: above, width, height } = chart.getBoundingClientRect();
    const { width: across, height: down } = box.getBoundingClientRect();
    const left = pointer.x > width / 2 ? pointer.x - OFFSET - across : pointer.x + OFFSET;
    const top = Math.min(Math.max(0, Math.min(pointer.y + OFFSET, height - down)), innerHeight - above - down);
    box.style.left = `${Math.max(0, Math.min(left, width - across))}px`;
    box.style.top = `${Math.max(-above, top)}px`;
  }
}
