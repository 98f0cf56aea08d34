import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { AMBER, BLUE, hover, measure, near, open, plot, press, simulate } from "./harness.js";

const DECAY = `param rate = 0.5  param start = 100
entity Live() = delay@rate.Dead()  entity Dead()
run start of Live()  set semantics sequential  set until 4  set sample 0.5`;

test("a run's counts are drawn, and the controls work", async (context) => {
  const folder = simulate(DECAY);
  const page = await open(context, folder);
  assert.equal(await page.locator("#playback").count(), 0, "a well-mixed model has nothing to play");
  assert.equal(await page.locator("#source").textContent(), DECAY);
  assert.match(await page.locator("#facts").innerText(), /seed\s+1\b.*rate\s+0\.5/s);
  assert.match(await page.locator("#ending").innerText(), /finished/);

  const [time, live, dead] = readFileSync(join(folder, "counts.csv"), "utf8").split("\n")[5].split(",");
  assert.deepEqual(await hover(page, "#counts", 0.5), [`Time = ${Number(time)}`, "Live", live, "Dead", dead]);

  const linear = await measure(page, "#counts", BLUE);
  await page.getByLabel("Log scale").check();
  assert((await measure(page, "#counts", BLUE)).y > linear.y + 10);

  assert((await measure(page, "#counts", AMBER)).area > 500);
  await press(page, "#counts", "Dead");
  assert.equal((await measure(page, "#counts", AMBER)).area, 0);
  await page.getByRole("button", { name: "Dead" }).dblclick();
  assert.equal((await measure(page, "#counts", BLUE)).area, 0);
  await press(page, "#counts", "Dead");
  assert.equal((await measure(page, "#counts", AMBER)).area, 0);
});

test("an ensemble has a band", async (context) => {
  const folder = simulate(DECAY, { flags: "--runs 16" });
  const page = await open(context, folder);
  const { pale, width } = await measure(page, "#counts", BLUE);
  assert(pale > 10 * width, "the band is no thicker than a line");
  const summary = readFileSync(join(folder, "summary.csv"), "utf8").split("\n")[5].split(",").map(Number);
  const shown = (await hover(page, "#counts", 0.5))[2].split(" ± ").map(Number);
  shown.forEach((value, index) => near(value, summary[1 + index], 0.051));
  assert.equal(shown.length, 2);
});

test("names and comments stay text", async (context) => {
  const markup = "</script><!--<script><img src=x onerror=alert(1)>&lt;";
  const model = `\n(* ${markup} *)\ndirective sample 1.0 10\ndirective plot X() as "${markup}"
let X() = delay@1.0; ()\nrun 50 of X()\n`;
  const page = await open(context, simulate(model, { name: "<b>&amp;.spi" }));
  assert.equal(await page.locator("h1").textContent(), "<b>&amp;.spi");
  assert.equal(await page.locator("#source").textContent(), model);
  assert.equal(await page.locator(".legend button").textContent(), markup);
  assert.equal((await hover(page, "#counts", 0.5))[1], markup);
  assert.equal(await page.locator("img").count(), 0);
});

test("a run that stops early says so", async (context) => {
  const model = "entity X() = delay@1.(X() | X())  run 10 of X()  set semantics sequential  set until 50";
  const page = await open(context, simulate(model, { flags: "--max-entities 500", status: 3 }));
  assert.match(await page.locator("#ending").innerText(), /stopped.*entities/s);
  assert((await measure(page, "#counts", BLUE)).area > 300);
});

test("a sweep compares its settings", async (context) => {
  const flags = "-p rate=0,0.1,10 -p start=100,300 --runs 4";
  const page = await open(context, simulate(DECAY, { command: "sweep", flags }));
  const rows = () => page.locator("#summary tbody tr").allInnerTexts();
  assert.equal(await page.locator("#courses .legend button").count(), 6);
  assert((await rows()).includes("0\t300\t4\t300 ± 0\t0 ± 0"));
  assert((await measure(page, "#response", AMBER)).lean < -0.5, "the response does not fall with the rate");
  assert.deepEqual(await hover(page, "#response", 0.95), ["rate = 10", "start = 100", "0 ± 0", "start = 300", "0 ± 0"]);

  await page.getByLabel("Column").selectOption("Dead");
  assert((await measure(page, "#response", AMBER)).lean > 0.5);
  await page.getByLabel("start", { exact: true }).selectOption("100");
  await page.getByRole("slider").fill("0");
  assert.deepEqual(await rows(), ["0", "0.1", "10"].map((rate) => `${rate}\t100\t4\t100 ± 0\t0 ± 0`));
  await page.getByLabel("Against").selectOption("start");
  assert.equal((await hover(page, "#response", 0.05))[0], "start = 100");
});

test("a sweep with failed runs claims no more runs than it has", async (context) => {
  const model = "param rate = 1  entity X() = delay@rate.(X() | X())  run 9 of X()  set semantics sequential";
  const flags = "-p rate=0,1 --runs 3 --until 20 --max-entities 100";
  const folder = simulate(model, { command: "sweep", flags, status: 3 });
  const page = await open(context, folder);
  assert.match(await page.locator("#choices").innerText(), /over those that are left/);
  assert.match(await page.locator("#summary").innerText(), /3 \(3 failed\)/);
  assert.match(plot(folder, "--x-label", "Hours", "--y-label", "Cells"), />Hours<.*>Cells \(mean ± SD, n ≤ 3\)</s);
});

test("a sweep opens on a column that varies, and says which its table leaves out", async (context) => {
  const idle = Array.from({ length: 13 }, (_, index) => `entity Idle${index}()`).join("  ");
  const page = await open(context, simulate(`${idle}\n${DECAY}`, { command: "sweep", flags: "-p rate=0,1" }));
  assert.equal(await page.getByLabel("Column").inputValue(), "Live");
  assert((await measure(page, "#response", BLUE)).lean < -0.9);
  assert.match(await page.locator("#summary").innerText(), /13 of 15 columns.*Idle11\s+Live\s/s);
});

test("a page has the text of the models that its own uses, and names the other files", async (context) => {
  const files = { "decay.bio": DECAY, "doses.csv": "n\n3\n" };
  const page = await open(context, simulate('use "decay.bio"  for (n) in "doses.csv" run n of Dead()', { files }));
  assert.equal(await page.locator("#model pre").nth(1).innerText(), DECAY);
  assert.match(await page.locator("#model").innerText(), /It uses decay\.bio.*It also reads doses\.csv/s);
});
