// Runs the real program, and opens its pages in headless Chromium. The tests need `cargo build` first.
// BIOSCAPE names another program, CHROMIUM another browser, and SCREENSHOTS a folder for a picture of each page.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";

import { launch } from "../browser.js";

/** @typedef {import("playwright-core").Page} Page */

const root = join(import.meta.dirname, "../../../..");
const program = process.env.BIOSCAPE ?? resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "debug/bioscape");
assert(existsSync(program), `${program} is missing: run \`cargo build\``);

const scratch = mkdtempSync(join(tmpdir(), "bioscape-report-"));
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

/**
 * Runs a model, and returns the folder of results.
 * @param {string} model
 */
export function simulate(model, { command = "run", flags = "", name = "model.bio", status = 0, files = {} } = {}) {
  const folder = mkdtempSync(join(scratch, "run-"));
  for (const [path, text] of Object.entries({ ...files, [name]: model })) writeFileSync(join(folder, path), text);
  const words = [command, name, "-o", "out", "--seed", "1", ...flags.split(" ").filter(Boolean)];
  const result = spawnSync(program, words, { cwd: folder, encoding: "utf8" });
  assert.equal(result.status, status, result.stderr);
  return join(folder, "out");
}

/** @param {string[]} words */
export function command(...words) {
  execFileSync(program, words, { stdio: "pipe" });
}

/**
 * Plots a folder's counts, and returns the SVG.
 * @param {string} folder
 * @param {string[]} flags
 */
export function plot(folder, ...flags) {
  command("plot", folder, ...flags);
  return readFileSync(join(folder, "counts.svg"), "utf8");
}

export const DESKTOP = { viewport: { width: 1120, height: 640 } };
export const PHONE = { viewport: { width: 320, height: 600 }, deviceScaleFactor: 2, hasTouch: true };

/**
 * Opens a folder's report. The test fails on any error in the page, and on any request that it makes.
 * @param {import("node:test").TestContext} context
 * @param {string} folder
 * @param {{ prepare?: () => void, screen?: object }} options `prepare` runs in the page before its script
 */
export async function open(context, folder, { prepare, screen = DESKTOP } = {}) {
  const page = await browser.newPage({ ...screen, offline: true });
  const address = pathToFileURL(join(folder, "report.html")).href;
  /** @type {string[]} */
  const faults = [];
  page.on("console", (message) => {
    if (message.type() === "error" || /GL_INVALID|THREE\./.test(message.text())) faults.push(message.text());
  });
  page.on("pageerror", (error) => faults.push(`${error.stack}`));
  page.on("request", (request) => request.url() === address || faults.push(request.url()));
  context.after(async () => {
    const { SCREENSHOTS } = process.env;
    const name = `${context.name.replace(/\W+/g, "-")}.png`;
    if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, name), fullPage: true });
    await page.close();
    assert.deepEqual(faults, []);
  });
  if (prepare) await page.addInitScript(prepare);
  await page.goto(address);
  return page;
}

/**
 * @param {Page} page
 * @param {string} card
 * @param {string} name
 */
export function press(page, card, name) {
  return page.locator(card).getByRole("button", { name }).click();
}

/**
 * Points at a share of the way along a plot, and reads the tooltip.
 * @param {Page} page
 * @param {string} card
 * @param {number} share
 */
export async function hover(page, card, share) {
  const area = page.locator(`${card} .u-over`);
  await area.hover({ position: { x: share * ((await area.boundingBox())?.width ?? 0), y: 50 } });
  return page.locator(`${card} .tooltip`).locator("strong, span:not(.swatch), b").allTextContents();
}

/**
 * Presses a card's button for a picture, and returns the file's name and bytes.
 * @param {Page} page
 * @param {string} card
 */
export async function save(page, card) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, card, "Save picture")]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** The hues of the first three kinds or columns, in degrees. */
export const [BLUE, AMBER, GREEN] = [202, 41, 164];

/**
 * Measures what a card's canvas shows in a hue, once it is drawn: in pixels, with y upwards from the middle.
 * `pale` counts the pixels of a band or a stripe, and `lean` is the correlation of x and y.
 * @param {Page} page
 * @param {string} card
 * @param {number} hue
 */
export function measure(page, card, hue) {
  return page.locator(`${card} canvas`).first().evaluate(async (element, hue) => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const source = /** @type {HTMLCanvasElement} */ (element);
    const { width, height } = source;
    const copy = new OffscreenCanvas(width, height).getContext("2d");
    if (!copy) throw new Error("no 2D canvas");
    copy.fillStyle = "white";
    copy.fillRect(0, 0, width, height);
    copy.drawImage(source, 0, 0);
    const { data } = copy.getImageData(0, 0, width, height);
    const points = [];
    let pale = 0;
    for (let index = 0; index < width * height; index++) {
      const [red, green, blue] = [data[4 * index], data[4 * index + 1], data[4 * index + 2]];
      const angle = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
      const least = Math.min(red, green, blue);
      if (Math.abs(((angle + 360) % 360) - hue) > 8 || Math.max(red, green, blue) - least < 24) continue;
      points.push([(index % width) - width / 2, height / 2 - Math.floor(index / width)]);
      if (least > 110) pale++;
    }
    const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
    const mean = (/** @type {number[]} */ values) => values.reduce((a, b) => a + b, 0) / values.length;
    const extent = (/** @type {number[]} */ values) => new Set(values).size;
    const [x, y] = [mean(xs), mean(ys)];
    const spread = Math.sqrt(mean(xs.map((each) => (each - x) ** 2)) * mean(ys.map((each) => (each - y) ** 2)));
    const lean = mean(points.map((point) => (point[0] - x) * (point[1] - y))) / spread;
    return { area: points.length, pale, x, y, width: extent(xs), height: extent(ys), lean };
  }, hue);
}

/**
 * @param {number} actual
 * @param {number} expected
 * @param {number} tolerance
 */
export function near(actual, expected, tolerance) {
  assert(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}
