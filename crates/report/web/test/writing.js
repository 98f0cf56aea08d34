// What is written on the canvases, and where.

import assert from "node:assert/strict";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{ text: string, left: number, right: number, top: number, bottom: number }} Writing */

/** Runs in the page, and makes each canvas keep what has been written on it since it was last cleared. */
export function noteWriting() {
  const { fillText, clearRect } = CanvasRenderingContext2D.prototype;
  const width = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, "width");
  Object.defineProperty(HTMLCanvasElement.prototype, "width", {
    ...width,
    set(value) {
      this.dataset.writing = "[]";
      width?.set?.call(this, value);
    },
  });
  /** @type {(this: CanvasRenderingContext2D, ...area: Parameters<typeof clearRect>) => void} */
  CanvasRenderingContext2D.prototype.clearRect = function (...area) {
    this.canvas.dataset.writing = "[]";
    clearRect.apply(this, area);
  };
  /** @type {(this: CanvasRenderingContext2D, text: string, x: number, y: number) => void} */
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const ink = this.measureText(text);
    const [one, other] = [
      { x: x - ink.actualBoundingBoxLeft, y: y - ink.actualBoundingBoxAscent },
      { x: x + ink.actualBoundingBoxRight, y: y + ink.actualBoundingBoxDescent },
    ].map((corner) => this.getTransform().transformPoint(corner));
    const [left, right] = [one.x, other.x].sort((a, b) => a - b);
    const [top, bottom] = [one.y, other.y].sort((a, b) => a - b);
    const before = JSON.parse(this.canvas.dataset.writing ?? "[]");
    if (text) this.canvas.dataset.writing = JSON.stringify([...before, { text, left, right, top, bottom }]);
    fillText.call(this, text, x, y);
  };
}

/**
 * @param {Page} page
 * @param {string} selector
 * @returns {Promise<{ width: number, height: number, writing: Writing[] }[]>}
 */
function canvases(page, selector) {
  return page.locator(selector).evaluateAll(async (/** @type {HTMLCanvasElement[]} */ all) => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    return all.map(({ width, height, dataset }) => ({ width, height, writing: JSON.parse(dataset.writing ?? "[]") }));
  });
}

/**
 * The texts on a canvas, with `|` between them.
 * @param {Page} page
 * @param {string} selector
 */
export async function written(page, selector) {
  const [{ writing }] = await canvases(page, selector);
  return writing.map(({ text }) => text).join("|");
}

/**
 * Fails if a text leaves its canvas, or lies over another.
 * @param {Page} page
 */
export async function assertTextsFit(page) {
  for (const { width, height, writing } of await canvases(page, "canvas")) {
    writing.forEach(({ text, left, right, top, bottom }, index) => {
      assert(left > -1 && right < width + 1 && top > -1 && bottom < height + 1, `${text} is cut off`);
      for (const other of writing.slice(0, index)) {
        const isApart = left >= other.right || right <= other.left || top >= other.bottom || bottom <= other.top;
        assert(isApart, `${text} lies over ${other.text}`);
      }
    });
  }
}
