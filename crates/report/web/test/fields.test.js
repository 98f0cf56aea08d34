import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { command, hover, measure, near, open, simulate } from "./harness.js";
import { noteWriting, written } from "./writing.js";

/** The hues of the ramp's ends. */
const [LOW, HIGH] = [225, 40];

const STEP = `set units um, h, pg
field Oxygen in box(0..40, 0..8, 0..20) spacing 1 start 8 * (z() > 15) change @ -Oxygen
field Drug in box(0..40, 0..8, 0..20) spacing 1 start x() * 1 [pg/um^4]
set tick 1  set until 1  set sample 1`;

test("a slice shows a field the right way up, on one scale for all frames", async (context) => {
  const page = await open(context, simulate(STEP));
  await page.getByRole("img", { name: "Oxygen at y = 4.5 µm, at time 1" }).waitFor();
  const dimmed = await measure(page, "#field-slice", HIGH);
  await page.locator("#field-slice").getByRole("slider").fill("0");
  const [low, high] = [await measure(page, "#field-slice", LOW), await measure(page, "#field-slice", HIGH)];
  near(low.area / high.area, 3, 0.1);
  assert(high.y > low.y);
  assert(dimmed.area < high.area / 20);
});

test("a profile has the mean and the range of each layer", async (context) => {
  const page = await open(context, simulate(STEP));
  await page.locator("#field-profile").getByLabel("Show").selectOption("Drug along x");
  assert.deepEqual((await hover(page, "#field-profile", 0.999)).slice(0, 2), ["x (µm) = 39.5", "Drug"]);
  await page.locator("#field-profile").getByLabel("Show").selectOption("Drug along z");
  assert.match((await hover(page, "#field-profile", 0.5)).join(" "), /Drug 20/);
});

/**
 * Points at shares of the way across and up what the slice shows in the darkest colour, and reads the tooltip.
 * @param {import("playwright-core").Page} page
 * @param {{ x: number, y: number, width: number, height: number }} dark
 * @param {number[]} shares
 */
async function point(page, { x, y, width, height }, [across, up]) {
  const canvas = page.locator("#field-slice canvas");
  const size = (await canvas.boundingBox()) ?? { width: 0, height: 0 };
  const position = { x: size.width / 2 + x + (across - 0.5) * width, y: size.height / 2 - y - (up - 0.5) * height };
  await canvas.hover({ position });
  return page.locator("#field-slice .tooltip").locator("strong, b").allTextContents();
}

test("a slice has a value under the pointer, a log scale and a scale for each frame", async (context) => {
  const model = `field Front in box(0..8, 0..1, 0..4) spacing 1 start 10 ^ (1.5 - 3 * floor(x())) change @ -Front
    set tick 0.01  set until 10  set sample 10`;
  const page = await open(context, simulate(model), { prepare: noteWriting });
  const seen = (/** @type {number} */ hue) => measure(page, "#field-slice", hue);
  await page.getByRole("img", { name: "at time 10" }).waitFor();
  const faded = await seen(LOW);
  near(faded.width / faded.height, 2, 0.25);
  await page.getByLabel("Scale to this frame").check();
  const own = await seen(HIGH);
  near(own.area / faded.area, 1 / 8, 0.02);

  await page.locator("#field-slice").getByRole("slider").fill("0");
  assert.deepEqual(await point(page, faded, [0.05, 0.1]), ["x = 0.5, z = 0.5", "31.6"]);
  assert.deepEqual(await point(page, faded, [0.88, 0.85]), ["x = 7.5, z = 3.5", "3.16e-20"]);

  const linear = await seen(LOW);
  await page.locator("#field-slice").getByLabel("Log scale").check();
  near((await seen(LOW)).area / linear.area, 5 / 7, 0.03);
  assert.match(await written(page, "#field-slice canvas"), /\|1e-7\|.*\|0\.001\|.*\|10$/);
});

test("a tall column is wide enough to read, and says what it stretches and leaves out", async (context) => {
  const model = "field F in box(0..4, 0..4, 0..400) spacing 2 start (z() > 200)  set tick 1  set until 1  set sample 1";
  const page = await open(context, simulate(model, { flags: "--runs 2" }), { prepare: noteWriting });
  const { width } = await measure(page, "#field-slice", LOW);
  assert(width > 120, `it is ${width} pixels wide`);
  assert.match(await written(page, "#field-slice canvas"), /x, stretched \d+ times/);
  assert.match(await page.locator("#field-slice").innerText(), /first of 2 runs\. Along z, 64 of 200 voxels/);
  assert.match(await page.locator("#field-profile").innerText(), /first of 2 runs/);
});

test("the slices that release 0.2 stored open, and say that they are coarse", async (context) => {
  const folder = `${simulate("entity X()  run X()  set until 1")}-old`;
  cpSync(join(import.meta.dirname, "../../../bioscape/tests/released/2/film"), folder, { recursive: true });
  command("report", folder);
  const page = await open(context, folder);
  await page.getByLabel("Frame", { exact: true }).fill("0");
  await page.getByRole("img", { name: "F at y = 5, at time 0", exact: true }).waitFor();
  assert.match(await page.locator("#field-slice").innerText(), /Release 0\.2 stored/);
  await page.getByLabel("Scale to this frame").check();
  await page.locator("#field-slice canvas").hover();
  near(Number(await page.locator("#field-slice .tooltip b").textContent()), 1, 0.05);
});
