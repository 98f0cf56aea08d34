import type { Named } from "./data";
import { element, swatch } from "./dom";

export interface Entry extends Named {
  dash?: number[];
}

/** Buttons that show and hide. A double click leaves one alone, or brings all back. */
export class Legend {
  readonly element = element("div", { className: "legend" });
  readonly shown: boolean[];
  private readonly buttons: HTMLButtonElement[];
  private readonly details: HTMLElement[];

  constructor(
    private readonly entries: Entry[],
    private readonly change: () => void,
  ) {
    this.shown = entries.map(() => true);
    this.details = entries.map(() => element("span", { className: "detail" }));
    this.buttons = entries.map((entry, index) =>
      element(
        "button",
        {
          type: "button",
          ariaPressed: "true",
          title: "Click to hide or show. Double-click to show alone.",
          onclick: () => this.show(this.shown.map((shown, other) => shown !== (other === index))),
          ondblclick: () => this.isolate(index),
        },
        key(entry),
        element("span", {}, entry.name),
        this.details[index],
      ),
    );
    this.element.append(...this.buttons);
  }

  describe(index: number, detail: string): void {
    this.details[index].textContent = detail;
  }

  visibleEntries(): Entry[] {
    return this.entries.filter((_, index) => this.shown[index]);
  }

  private isolate(index: number): void {
    const isAlone = this.shown.every((shown, other) => shown === (other === index));
    this.show(this.shown.map((_, other) => isAlone || other === index));
  }

  private show(states: boolean[]): void {
    states.forEach((shown, index) => {
      this.shown[index] = shown;
      this.buttons[index].ariaPressed = `${shown}`;
    });
    this.change();
  }
}

/** The width of the stretch of line that stands for a dashed curve. */
export const KEY_WIDTH = 26;

export function drawKey(context: CanvasRenderingContext2D, { colour, dash }: Entry, x: number, y: number): void {
  context.beginPath();
  if (dash) {
    Object.assign(context, { strokeStyle: colour, lineWidth: 2.5 }).setLineDash(dash);
    context.moveTo(x, y);
    context.lineTo(x + KEY_WIDTH, y);
    context.stroke();
  } else {
    context.fillStyle = colour;
    context.arc(x + KEY_WIDTH - 6, y, 6, 0, 2 * Math.PI);
    context.fill();
  }
}

export function key(entry: Entry): HTMLElement {
  if (!entry.dash) return swatch(entry.colour);
  const scale = Math.ceil(devicePixelRatio);
  const canvas = element("canvas", { className: "key", width: KEY_WIDTH * scale, height: 4 * scale });
  canvas.style.width = `${KEY_WIDTH}px`;
  const context = canvas.getContext("2d");
  context?.scale(scale, scale);
  if (context) drawKey(context, entry, 0, 2);
  return canvas;
}
