// What is seen: whether things fit, on a desktop and on a phone, and how saved pictures look.

import assert from "node:assert/strict";
import { test } from "node:test";

import { AMBER, DESKTOP, hover, measure, near, open, PHONE, save, simulate } from "./harness.js";
import { assertTextsFit, noteWriting, written } from "./writing.js";

/** @typedef {import("playwright-core").Page} Page */

const [KIND, FIELD] = ["Pseudomonas_aeruginosa_PAO1_with_a_deletion_of_lasI", "DissolvedOxygenInTheLiquidAboveTheFilm"];
const MEASURE = "colony_forming_units_on_each_square_centimetre_of_the_coupon";
const [DOSE, GROWTH] = ["concentration_of_ciprofloxacin_in_the_medium", "maximal_specific_growth_rate"];
const WORDY = `set units um, h, pg  param ${DOSE} = 1  param ${GROWTH} = 1
space flow_cell_with_a_long_and_descriptive_name = box(100000..100040, 0..20, 0..10)
field ${FIELD} in flow_cell_with_a_long_and_descriptive_name spacing 5 start 123456789 * z() * 1 [pg/um^4]
entity ${KIND}(mass_of_the_cell_in_picograms_when_dry) in flow_cell_with_a_long_and_descriptive_name shape sphere(1) =
    delay@(${DOSE} / ${GROWTH})
run 30 of ${KIND}(uniform(1e6, 2e6))
measure ${MEASURE} = 1234567 * count(${KIND})
set tick 0.25  set until 1  set sample 0.25`;

/**
 * Fails if the page scrolls sideways, or if anything sticks out of its card. A table may scroll within its own frame.
 * @param {Page} page
 */
async function assertNothingOverflows(page) {
  const faults = await page.evaluate(() => {
    const { scrollWidth, clientWidth } = document.documentElement;
    const sticksOut = (/** @type {Element} */ element) => {
      const [own, card] = [element, element.closest(".card") ?? element].map((each) => each.getBoundingClientRect());
      return own.width > 0 && (own.left < card.left || own.right > card.right);
    };
    const parts = [...document.querySelectorAll(".card *:not(.sheet *, .u-over *)")].filter(sticksOut);
    const legends = [...document.querySelectorAll(".legend")].filter((each) => each.scrollHeight > each.clientHeight);
    const names = [...parts, ...legends].map(({ localName, textContent }) => `${localName}: ${textContent}`);
    return scrollWidth > clientWidth ? ["the page", ...names] : names;
  });
  assert.deepEqual(faults, []);
}

/** @type {(page: Page, selector: string) => Promise<DOMRect[]>} */
const boxes = (page, selector) =>
  page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));

const run = simulate(WORDY, { flags: "--runs 2" });
const sweep = simulate(WORDY, { command: "sweep", flags: `-p ${DOSE}=0,0.125,0.5,16 -p ${GROWTH}=1,2,3,4 --runs 2` });

for (const [name, screen] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
  test(`a run with long names and large numbers fits a ${name}`, async (context) => {
    const page = await open(context, run, { screen, prepare: noteWriting });
    await page.getByLabel("Colour by").selectOption("mass_of_the_cell_in_picograms_when_dry");
    await page.getByLabel("Slice", { exact: true }).selectOption("x");
    await page.locator("#profile").getByLabel("Along").selectOption("x");
    await page.locator("#field-slice canvas").hover();
    await assertTextsFit(page);
    await assertNothingOverflows(page);
    const label = (await written(page, "#measure-1 canvas")).replace(/[| ]/g, "");
    assert(label.endsWith(`${MEASURE}(mean±SD,n=2)`), label);
  });

  test(`a sweep of two parameters fits a ${name}, with its legend and its tooltip`, async (context) => {
    const page = await open(context, sweep, { screen, prepare: noteWriting });
    await assertTextsFit(page);
    for (const share of [0.05, 0.45, 0.55, 0.95]) {
      const texts = await hover(page, "#courses", share);
      assert(texts[1].startsWith(DOSE));
      await assertNothingOverflows(page);
    }
    const keys = await boxes(page, "#courses .tooltip .key");
    assert(keys.length > 1 && keys.every(({ width, height }) => width === 26 && height === 4), "the keys are swollen");
    assert((await boxes(page, "#courses .tooltip span")).every(({ width }) => width > 100), "the names are hidden");
    const [{ top, bottom }] = await boxes(page, "#courses .tooltip");
    assert(top >= 0 && bottom <= screen.viewport.height, "the tooltip leaves the screen");
  });
}

test("a value that decays to 1e-28, or to the least that there is, has its axes", async (context) => {
  const model = `entity X()  run X()  measure trace = 10 ^ (-time)  measure least = 10 ^ (-11.5 * time)
    measure tiny = 1e-28 * time  set until 28  set sample 1`;
  const page = await open(context, simulate(model), { prepare: noteWriting });
  assert.match(await written(page, "#measure-2 canvas"), /^0\|.*\|1e-27\|.*\|2e-27\|/);
  for (const card of ["#measure-0", "#measure-1"]) await page.locator(card).getByLabel("Log scale").check();
  const line = await measure(page, "#measure-0", AMBER);
  assert(line.lean < -0.999 && line.height > 180);
  assert.match(await written(page, "#measure-0 canvas"), /^1e-25\|1e-20\|.*\|1\|/);
  assert.match(await written(page, "#measure-1 canvas"), /^1e-300\|.*\|1\|/);
  await assertTextsFit(page);
});

/** The share of a PNG's inked pixels that have the full darkness of its text. Enlarging a picture leaves few. */
async function sharpness(/** @type {number[]} */ bytes) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
  const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
  context?.drawImage(image, 0, 0);
  // Only the label of the upward axis lies this far left.
  const reds = context?.getImageData(0, 0, 50, image.height).data.filter((_, index) => index % 4 === 0) ?? [];
  return reds.filter((red) => red < 40).length / reds.filter((red) => red < 240).length;
}

test("a saved chart is sharp at any pixel ratio, and is named for what it shows", async (context) => {
  const model = "entity X()  run X()  measure thickness = time  set until 4";
  const folder = simulate(model, { name: "flow cell.bio" });
  for (const deviceScaleFactor of [1, 3]) {
    const page = await open(context, folder, { screen: { ...DESKTOP, deviceScaleFactor } });
    const { name, bytes } = await save(page, "#measure-0");
    assert.equal(name, "flow-cell-thickness.png");
    near(bytes.readUInt32BE(16), 2.5 * (await boxes(page, "#measure-0 .chart"))[0].width, 2);
    const sharp = await page.evaluate(sharpness, [...bytes]);
    assert(sharp > 0.4, `${sharp}`);
  }
});
