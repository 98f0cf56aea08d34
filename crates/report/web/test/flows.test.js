import assert from "node:assert/strict";
import { test } from "node:test";

import { open, simulate } from "./harness.js";
import { noteWriting, written } from "./writing.js";

const SHEAR = `set units um, s, pN  set periodic x 0..16  set periodic y 0..16  set tick 1  set until 1
flow U in box(0..16, 0..16, 0..16) spacing 1 viscosity 1 stress (1, 0, 0) in box(0..16, 0..16, 16..16)`;

test("a flow's slice has its speed, and streamlines where it runs along the slice", async (context) => {
  const page = await open(context, simulate(SHEAR), { prepare: noteWriting });
  const canvas = page.locator("#field-slice canvas");
  // How often the colour changes up the middle column.
  const changes = () =>
    canvas.evaluate((/** @type {HTMLCanvasElement} */ { width, height, ownerDocument }) => {
      const source = /** @type {HTMLCanvasElement} */ (ownerDocument.querySelector("#field-slice canvas"));
      const count = (/** @type {[number, number, number, number]} */ ...box) => {
        const pixels = new Uint32Array(source.getContext("2d")?.getImageData(...box).data.buffer ?? new ArrayBuffer(0));
        return pixels.filter((pixel, index) => index > 0 && pixel !== pixels[index - 1]).length;
      };
      return count(width / 2, height / 4, 1, height / 2);
    });
  assert.match(await written(page, "#field-slice canvas"), /Speed of U \(µm\/s\) at y/);
  const along = await changes();
  await page.locator("#field-slice select").selectOption({ index: 1 });
  assert(along > (await changes()) + 8);
});
