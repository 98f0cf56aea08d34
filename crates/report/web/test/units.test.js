import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { hover, open, simulate } from "./harness.js";
import { noteWriting, written } from "./writing.js";

const STRAINS = `set units um, h, pg  names Strain = wild, slow  param food = 8 [mg/L]
field Oxygen in box(0..8, 0..8, 0..8) spacing 2 start food
entity Cell(s, m) shape sphere(1)
for k in Strain run Cell(k, (1 + k) * 300 [fg]) at (2 + 4 * k, 4, 4)
for k in Strain measure level = if k == wild then max(Oxygen) else 2 [mg/L]
set tick 1  set until 1  set sample 1`;

test("numbers are shown in the units that the model wrote, and strains by their names", async (context) => {
  const folder = simulate(STRAINS);
  const page = await open(context, folder, { prepare: noteWriting });
  assert.deepEqual((await hover(page, "#measure-1", 0.99)).slice(1), ["level[wild]", "8", "level[slow]", "2"]);
  assert.equal(await page.locator("#measure-1 .legend button:visible").count(), 2);
  assert.equal(await page.locator("#measure-0 .legend button:visible").count(), 0);
  assert.match(await written(page, "#measure-1 canvas"), /level \(mg\/L\)/);
  assert.match((await hover(page, "#field-profile", 0.5)).join(" "), /Oxygen 8$/);
  assert.match((await page.locator("#facts").textContent()) ?? "", /food \(mg\/L\)8/);
  await page.getByLabel("Colour by").selectOption("s");
  assert.match(await written(page, ".overlay"), /\|wild\|slow/);
  const { legend } = JSON.parse(readFileSync(join(folder, "run.json"), "utf8"));
  assert.equal(legend.measures["level[wild]"].unit, "pg/µm³");
});

test("a sweep has its parameter and its measure in those units too", async (context) => {
  const page = await open(context, simulate(STRAINS, { command: "sweep", flags: "-p food=1[mg/L],3[mg/L]" }));
  const cells = await page.locator("#summary").locator("th, td").allTextContents();
  assert.deepEqual(cells.slice(0, 4), ["food (mg/L)", "Runs", "Cell", "Oxygen (mg/L)"]);
  assert.deepEqual(cells.slice(-6), ["3", "1", "2", "3", "3", "2"]);
});
