// This page's data, and its units.

import type { Data, Units } from "./data";
import { required } from "./dom";
import type { Quantity } from "./playback/readings";
import { convert, labelled } from "./units";

export const data: Data = JSON.parse(required("data").textContent ?? "");
if (data.page === "run" && data.scene) convert(data.scene);

/** Such as `3 h`. */
export function withUnit(value: string, dimension: keyof Units): string {
  return data.units ? `${value} ${data.units[dimension]}` : value;
}

/** Such as `Time (h)`. */
export function axisLabel(name: string, dimension?: keyof Units): string {
  return labelled(name, dimension && data.units?.[dimension]);
}

/** The same for a number that entities have. */
export function quantityLabel({ name, dimension, meaning }: Pick<Quantity, "name" | "dimension" | "meaning">): string {
  return dimension ? axisLabel(name, dimension) : labelled(name, meaning?.shown);
}
