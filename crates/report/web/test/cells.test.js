import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { AMBER, BLUE, command, hover, measure, near, open, press, simulate } from "./harness.js";
import { noteWriting, written } from "./writing.js";

/** The hues of the ramp's ends, and of tomato. */
const [LOW, HIGH, TOMATO] = [225, 40, 9];

const PAIR = `set units um, h, pg
entity Cell(m) shape sphere(1) colour "tomato" = if near(Cell, 3) > 9 then delay@1  entity Grain() shape sphere(1)
run Cell(1) at (0, 0, 0)  run Cell(1) at (0, 2.5, 0)  run Cell(5) at (8, 0, 0)  run Grain() at (4, 5, 0)
set tick 1  set until 1  set sample 1`;

test("entities are coloured by an argument, a sense, their place or their founder", async (context) => {
  const page = await open(context, simulate(PAIR), { prepare: noteWriting });
  const seen = (/** @type {number} */ hue) => measure(page, "#playback", hue);
  const colourBy = (/** @type {string} */ name) => page.getByLabel("Colour by").selectOption(name);
  await press(page, "#playback", "Top");
  const one = (await seen(TOMATO)).area / 3;
  near((await seen(AMBER)).area / one, 1, 0.05);

  for (const [name, isLeftLow] of /** @type {const} */ ([["m", true], ["near(Cell, 3)", false], ["x", true]])) {
    await colourBy(name);
    const [low, high] = [await seen(LOW), await seen(HIGH)];
    const [left, right] = isLeftLow ? [low, high] : [high, low];
    near(left.area / one, 2, 0.1);
    near(right.area / one, 1, 0.05);
    assert(left.x < right.x, name);
  }
  assert.match(await written(page, ".overlay"), /^t = 1 h\|.* µm\|x \(µm\)\|0\|4\|8$/);
  await colourBy("founder");
  assert((await seen(TOMATO)).area < 1.5 * one);
  assert.match(await written(page, ".overlay"), /\|#\d: 1\|/);
  assert.match(await written(page, "#counts canvas"), /\|Time \(h\)\|/);
  await colourBy("kind");
  near((await seen(TOMATO)).area / one, 3, 0.01);
  assert((await measure(page, "#counts", TOMATO)).area > 300);
});

test("a histogram and a profile follow the frame", async (context) => {
  const model = `entity Cell(m) in box(0..9, 0..9, 0..11)
    run 30 of Cell(2) at (1, 1, 0)  after 1 run 7 of Cell(4) at (5, 5, 10)  after 1 run 7 of Cell(8) at (5, 5, 10)
    set until 1  set sample 1`;
  const page = await open(context, simulate(model));
  await page.getByRole("img", { name: "at time 1" }).waitFor();
  assert.deepEqual(await hover(page, "#histogram", 2.5 / 7), ["m = 4", "Cell", "7"]);
  assert.deepEqual(await hover(page, "#profile", 0.97), ["z = 9 to 10", "Cell", "14"]);
  await page.getByLabel("Show").selectOption("m");
  assert.deepEqual(await hover(page, "#profile", 0.97), ["z = 9.5", "Cell", "6.0 ± 2.1"]);
  await page.getByLabel("Frame").fill("0");
  await page.getByRole("img", { name: "at time 0" }).waitFor();
  assert.deepEqual(await hover(page, "#histogram", 2.5 / 7), ["m = 4", "Cell", "0"]);
  assert.deepEqual(await hover(page, "#histogram", 0.05), ["m = 2", "Cell", "30"]);
});

test("what is constant but for rounding is not drawn as if it varied", async (context) => {
  for (const [z, isVaried] of /** @type {const} */ ([["0.5 + 4e-15", false], ["1e-16", false], ["0.5 + 1e-3", true]])) {
    const model = `entity Cell(m, l) in box(0..9, 0..9, -1..1)
      run 20 of Cell(0.1 + 1e-16 * uniform(0, 1), 1e-28 * uniform(0, 1))
        at (uniform(0, 9), uniform(0, 9), ${z} * uniform(0, 1))
      set until 1  set sample 1`;
    const page = await open(context, simulate(model));
    const choices = (/** @type {string} */ name) =>
      page.getByLabel(name, { exact: true }).locator("option").allTextContents();
    const axes = isVaried ? ["x", "y", "z"] : ["x", "y"];
    assert.deepEqual(await choices("Along"), axes);
    assert.deepEqual(await choices("Colour by"), ["kind", "founder", "m", "l", ...axes]);
    assert.deepEqual(await choices("Of"), ["l"]);
    await page.getByLabel("Colour by").selectOption("m");
    assert((await measure(page, "#playback", LOW)).area > 100);
    assert.equal((await measure(page, "#playback", HIGH)).area, 0);
    assert((await measure(page, "#histogram", BLUE)).area > 5000, "values near 1e-28 have no bars");
  }
});

test("a column that has no colour of its own takes none of the model's", async (context) => {
  const model = `entity Cell() shape sphere(1) colour "orange"  entity Grain() shape sphere(1)
    run Cell() at (0, 0, 0)  run 2 of Grain() in box(3..9, 0..6, 0..3)  set until 1`;
  const page = await open(context, simulate(model));
  for (const card of ["#playback", "#counts"]) assert((await measure(page, card, BLUE)).area > 300, card);
});

test("a well-mixed model has a histogram with a player, scaled up from the subset", async (context) => {
  const model = "entity X(a)  run 150000 of X(0)  after 1 run 50000 of X(1)  set until 1  set sample 1";
  const page = await open(context, simulate(model));
  assert.equal(await page.locator("#playback, #profile").count(), 0);
  const standardError = 200_000 * Math.sqrt((0.25 * 0.75 * 0.5) / 100_000);
  near(Number((await hover(page, "#histogram", 0.9))[2].replace(",", "")), 50_000, 4.5 * standardError);
  await page.getByLabel("Frame").fill("0");
  assert.deepEqual(await hover(page, "#histogram", 0.1), ["a = 0", "X", "150,000"]);
});

test("each measure has a plot, whatever its sign and size", async (context) => {
  const more = [1, 2, 3, 4, 5].map((power) => `measure power${power} = time^${power}`).join("  ");
  const model = `entity X()  run X()  measure debt = -time  measure trace = 2.5e-9 * time  ${more}
    set until 4  set sample 1`;
  const page = await open(context, simulate(model, { flags: "--runs 2" }));
  assert.deepEqual(await page.locator("#counts .legend button").allTextContents(), ["X"]);
  assert((await measure(page, "#measure-0", AMBER)).lean < -0.99);
  assert.deepEqual(await hover(page, "#measure-1", 0.5), ["Time = 2", "trace", "5e-9 ± 0"]);
  await page.getByLabel("Measure", { exact: true }).selectOption("power5");
  assert.deepEqual(await hover(page, "#measure-5", 0.5), ["Time = 2", "power5", "32 ± 0"]);
});

test("a time-kill curve opens on a log scale", async (context) => {
  const model = `param rate = 2  entity Live() = delay@rate  run 20000 of Live()
    set semantics sequential  set until 3  set sample 0.1`;
  const page = await open(context, simulate(model));
  assert(await page.getByLabel("Log scale").isChecked());
  assert((await measure(page, "#counts", BLUE)).lean < -0.99);
  const sweep = await open(context, simulate(model, { command: "sweep", flags: "-p rate=0,2" }));
  assert(await sweep.locator("#courses").getByLabel("Log scale").isChecked());
  const mild = await open(context, simulate(model, { flags: "-p rate=1" }));
  assert(!(await mild.getByLabel("Log scale").isChecked()));
});

test("the playback that release 0.1 stored opens, and goes on", async (context) => {
  const folder = `${simulate("entity X()  run X()  set until 1")}-old`;
  cpSync(join(import.meta.dirname, "../../../bioscape/tests/released/1/parallel"), folder, { recursive: true });
  command("report", folder);
  const old = await open(context, folder);
  assert((await measure(old, "#playback", BLUE)).area > 1000);
  assert.deepEqual(await old.getByLabel("Colour by").locator("option").allTextContents(), ["kind", "x", "y", "z"]);

  command("resume", folder, "--until", "1");
  const resumed = await open(context, folder);
  await resumed.getByLabel("Colour by").selectOption("founder");
  await resumed.getByLabel("Frame").fill("0");
  assert.equal((await measure(resumed, "#playback", BLUE)).area, 0);
});
