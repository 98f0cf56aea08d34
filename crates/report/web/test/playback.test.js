import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { Quaternion, Vector3 } from "three";

import { AMBER, BLUE, GREEN, measure, near, open, press, save, simulate } from "./harness.js";

/** @typedef {import("playwright-core").Page} Page */

/** The hue of the lines of a space. */
const WALL = 215;

/** @type {(page: Page, hue: number) => ReturnType<typeof measure>} */
const seen = (page, hue) => measure(page, "#playback", hue);

/**
 * Two spheres, of radius 2 and 1, and a point, in a box of side 12; all scaled and moved.
 * @param {number} unit
 * @param {number} origin
 */
function pair(unit = 1, origin = 0, room = 12) {
  /** @type {(...places: number[]) => string} */
  const at = (...places) => `(${places.map((place) => origin + place * unit).join(", ")})`;
  const side = `${origin}..${origin + room * unit}`;
  return `space room = box(${side}, ${side}, ${side})
    entity Big() in room shape sphere(${2 * unit})  entity Small() in room shape sphere(${unit})  entity Dot() in room
    run Big() at ${at(3, 3, 6)}  run Dot() at ${at(3, 9, 3)}  after 1 run Small() at ${at(9, 6, 9)}
    set until 2  set sample 0.5`;
}

test("the playback's controls work", async (context) => {
  const page = await open(context, simulate(pair()));
  const stage = page.locator(".stage canvas").first();
  assert((await seen(page, GREEN)).area > 10, "the point is not drawn");

  await page.getByLabel("Frame").fill("1");
  const first = await seen(page, BLUE);
  assert.equal((await seen(page, AMBER)).area, 0);
  await press(page, "#playback", "Play");
  await page.getByRole("img", { name: "at time 2" }).waitFor();
  near((await seen(page, AMBER)).area / first.area, 1 / 4, 0.02);
  await press(page, "#playback", "Small");
  assert.equal((await seen(page, AMBER)).area, 0);

  await stage.dragTo(stage, { sourcePosition: { x: 200, y: 150 }, targetPosition: { x: 350, y: 150 } });
  const turned = await seen(page, BLUE);
  assert(Math.abs(turned.x - first.x) > 20);
  near(turned.area / first.area, 1, 0.03);

  const { width, height } = await stage.evaluate((canvas) => canvas.getBoundingClientRect().toJSON());
  await stage.dblclick({ position: { x: width / 2 + turned.x, y: height / 2 - turned.y } });
  await stage.hover();
  await page.mouse.wheel(0, -400);
  const zoomed = await seen(page, BLUE);
  near(zoomed.area / first.area, 4, 0.15);
  near(Math.hypot(zoomed.x, zoomed.y), 0, 3);

  // The room spans x from 0 to 12. Cut at x = 2, the large sphere shows a solid disc of 3/4 of its outline.
  await press(page, "#playback", "Side");
  const whole = await seen(page, BLUE);
  await page.getByLabel("Slice", { exact: true }).selectOption("x");
  await page.getByLabel("Slice position").fill("67");
  near((await seen(page, BLUE)).area / whole.area, 3 / 4, 0.03);

  const { name, bytes } = await save(page, "#playback");
  assert.equal(name, "model-entities-in-space-t-2.png");
  near(bytes.readUInt32BE(16), 2.5 * width, 2);
});

test("Side faces a channel's long side, and sees into the cells that a slice cuts", async (context) => {
  for (const [long, short] of ["xy", "yx"]) {
    /** @type {(along: string, across: string) => string} */
    const pair = (along, across) => (long === "x" ? `${along}, ${across}` : `${across}, ${along}`);
    const model = `space channel = box(${pair("0..30", "0..4")}, 0..4)
      entity A() in channel shape sphere(2)  entity B() in channel shape sphere(2)
      run A() at (${pair("5", "2")}, 2)  run B() at (${pair("25", "2")}, 2)  set until 1`;
    const page = await open(context, simulate(model));
    await press(page, "#playback", "Side");
    const [a, b] = [await seen(page, BLUE), await seen(page, AMBER)];
    near((b.x - a.x) / a.width, 5, 0.15);
    const shades = () => page.locator(".stage canvas").first().evaluate(countShades);
    const round = await shades();
    await page.getByLabel("Slice", { exact: true }).selectOption(short);
    near((await seen(page, BLUE)).area / a.area, 1, 0.03);
    assert((await shades()) < round / 2, "the cut faces are not seen");
  }
});

/** The colours that each fill more than a few pixels. A flat face has one, and a ball has many. */
function countShades(/** @type {HTMLCanvasElement} */ canvas) {
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  copy?.drawImage(canvas, 0, 0);
  const areas = new Map();
  for (const colour of new Uint32Array(copy?.getImageData(0, 0, canvas.width, canvas.height).data.buffer ?? [])) {
    areas.set(colour, (areas.get(colour) ?? 0) + 1);
  }
  return [...areas.values()].filter((area) => area > 15).length;
}

test("a slice cuts walls and a rough floor, as it does cells", async (context) => {
  const model = `space liquid = box(0..20, 0..10, 0..10) - heights("floor.csv", 5)
    entity Cell() in liquid shape sphere(1) colour "tomato"
    run Cell() at (2, 5, 8)  run Cell() at (18, 5, 8)  set until 1`;
  const files = { "floor.csv": "1,4,2,5,1\n3,1,5,2,4\n1,3,1,4,2\n" };
  const page = await open(context, simulate(model, { files }));
  await press(page, "#playback", "Top");
  const whole = await seen(page, WALL);
  await page.getByLabel("Slice", { exact: true }).selectOption("x");
  await page.getByLabel("Slice position").fill("100");
  const cut = await seen(page, WALL);
  near(cut.width / whole.width, 1 / 4, 0.02);
  assert(cut.x < -whole.width / 4);
});

for (const [name, model] of Object.entries({
  "a tiny world": pair(1e-60),
  "a far-off world": pair(1, 1e12),
  "a small colony in a vast box": pair(1, 0, 1e9),
})) {
  test(`${name} is drawn to scale`, async (context) => {
    const page = await open(context, simulate(model));
    await press(page, "#playback", "Top");
    const [big, small] = [await seen(page, BLUE), await seen(page, AMBER)];
    const unit = Math.sqrt(big.area / Math.PI) / 2;
    assert(unit > 20, "the entities are specks");
    near(Math.sqrt(small.area / Math.PI) / unit, 1, 0.03);
    near((small.x - big.x) / unit, 6, 0.15);
    near((small.y - big.y) / unit, 3, 0.1);
  });
}

test("capsules and cuboids have their true sizes and orientations", async (context) => {
  const model = `entity Rod(length) shape capsule(1, length)  entity Brick() shape cuboid(2, 4, 8)
    entity Ball() shape sphere(3)
    run Rod(9) at (0, 0, 0)  run Brick() at (12, 0, 0)  run Ball() at (6, 9, 0)  set until 1  set sample 1`;
  const folder = simulate(model, { flags: "--trajectory csv" });
  const [header, ...rows] = readFileSync(join(folder, "trajectory.csv"), "utf8").trim().split("\n");
  const axes = (/** @type {string} */ kind) => {
    const cells = rows.find((row) => row.includes(kind))?.split(",") ?? [];
    const turn = new Quaternion(...["qx", "qy", "qz", "qw"].map((name) => +cells[header.split(",").indexOf(name)]));
    return [0, 1, 2].map((axis) => new Vector3().setComponent(axis, 1).applyQuaternion(turn));
  };
  const page = await open(context, folder);
  await press(page, "#playback", "Top");
  const [rod, brick] = [await seen(page, BLUE), await seen(page, AMBER)];
  const unit = Math.sqrt((await seen(page, GREEN)).area / Math.PI) / 3;

  const { x, y } = axes("Rod")[2];
  near(rod.width / unit, 2 + 9 * Math.abs(x), 0.2);
  near(rod.height / unit, 2 + 9 * Math.abs(y), 0.2);
  near(rod.area / unit ** 2, Math.PI + 18 * Math.hypot(x, y), 1);
  assert.equal(Math.sign(rod.lean), Math.sign(x * y));

  const [a, b, c] = axes("Brick");
  near(brick.width / unit, 2 * Math.abs(a.x) + 4 * Math.abs(b.x) + 8 * Math.abs(c.x), 0.2);
  near(brick.height / unit, 2 * Math.abs(a.y) + 4 * Math.abs(b.y) + 8 * Math.abs(c.y), 0.2);
  near(brick.area / unit ** 2, 32 * Math.abs(a.z) + 16 * Math.abs(b.z) + 8 * Math.abs(c.z), 1);
});

test("entities of one kind keep their own sizes, and timed ones are striped", async (context) => {
  const model = `entity Cell(r) shape sphere(r) = delay@1e-9.Cell(r)  entity Inert() shape sphere(2)
    run Cell(1) at (0, 0, 0)  run Cell(2) at (4, 0, 0)  run Inert() at (9, 0, 0)  set semantics parallel  set until 1`;
  const page = await open(context, simulate(model));
  await press(page, "#playback", "Top");
  const [striped, inert] = [await seen(page, BLUE), await seen(page, AMBER)];
  near(striped.area / inert.area, 5 / 4, 0.03);
  await page.getByLabel("Stripe timed entities").uncheck();
  assert(striped.pale > (await seen(page, BLUE)).pale + striped.area / 10);
  assert.deepEqual(await seen(page, AMBER), inert);
});

test("a layer opens from the top, and says that it wraps", async (context) => {
  const model = `set periodic x 0..30  space layer = box(0..30, 0..30, 0..2)
    entity A() in layer shape sphere(1)  entity B() in layer shape sphere(1)
    run A() at (5, 5, 1)  run B() at (15, 25, 1)  set until 1`;
  const page = await open(context, simulate(model));
  const [a, b] = [await seen(page, BLUE), await seen(page, AMBER)];
  near((b.y - a.y) / (b.x - a.x), 2, 0.02);
  assert.match(await page.locator("#playback").innerText(), /periodic in x\./);
});

test("a large run shows a stated subset", async (context) => {
  const model = `space room = box(0..100, 0..100, 0..100)  entity Drug() in room  entity Cell() in room shape sphere(2)
    run 150000 of Drug()  run 30 of Cell()  set semantics race  set tick 1  set until 20  set sample 1`;
  const folder = simulate(model);
  assert(statSync(join(folder, "report.html")).size < 25e6);
  const page = await open(context, folder);
  await page.getByRole("img", { name: /at time 20, 100,0\d\d of 150,030 entities drawn/ }).waitFor();
  assert.match(await page.locator("#playback").innerText(), /Cell\s*30\s.*One sample in \d+ is a frame/s);
  assert((await seen(page, BLUE)).area > 20_000);
});

function withoutWebGL() {
  const { getContext } = HTMLCanvasElement.prototype;
  Object.assign(HTMLCanvasElement.prototype, {
    getContext(/** @type {string} */ kind) {
      return kind === "2d" ? getContext.call(this, kind) : null;
    },
  });
}

test("without WebGL the counts are still drawn", async (context) => {
  const page = await open(context, simulate(pair()), { prepare: withoutWebGL });
  assert.match(await page.locator("#playback").innerText(), /needs WebGL 2/);
  assert((await measure(page, "#counts", AMBER)).area > 300);
});
