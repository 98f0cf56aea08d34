import assert from "node:assert/strict";
import { test } from "node:test";

import { BLUE, measure, near, open, press, simulate } from "./harness.js";
import { noteWriting, written } from "./writing.js";

/** The hue of the ramp's top. */
const HIGH = 40;

const PULLED = `set units um, s, pN
entity Cell(f) shape sphere(1) drag 0.01 force (f, 0, 0)
bond Link between Cell and Cell touching 2.5 stiffness 10 forms @ inf
run Cell(-4) at (0, 0, 0)  run Cell(4) at (4, 0, 0)  run Cell(0) at (2, 8, 0)
set tick 1  set until 1  set sample 1`;

test("bonds are drawn in the colour of their tension, and bodies in that of their clump", async (context) => {
  const page = await open(context, simulate(PULLED), { prepare: noteWriting });
  await page.getByRole("img", { name: "at time 1" }).waitFor();
  await press(page, "#playback", "Top");
  const [bodies, bond] = [await measure(page, "#playback", BLUE), await measure(page, "#playback", HIGH)];
  assert(bond.width > 3 * bond.height && bond.y < 0);
  assert.match(await written(page, ".overlay"), /Tension.*pN/);

  await page.getByLabel("Shrink bodies to show bonds").check();
  assert((await measure(page, "#playback", BLUE)).area < bodies.area / 3);
  const longer = await measure(page, "#playback", HIGH);
  assert(longer.width > bond.width);
  near(longer.y, bond.y, 2);

  await page.getByLabel("Colour by").selectOption("clump");
  await measure(page, "#playback", HIGH);
  assert.match(await written(page, ".overlay"), /#\d: 2\|#\d: 1/);
});
