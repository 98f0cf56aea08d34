// Numbers in the units that the model wrote.

import type { Meaning, Reading, Scene } from "./data";

/** Such as `Oxygen (mg/L)`. */
export function labelled(name: string, unit?: string | null): string {
  return unit ? `${name} (${unit})` : name;
}

/** Frames are recorded in the model's own units. This converts them, in place. */
export function convert({ kinds, fields, tension, frames }: Scene): void {
  const factorOf = (meaning: Meaning | null) => meaning?.factor ?? 1;
  for (const frame of frames) {
    frame.details.forEach(({ readings }, group) => {
      const { meanings } = kinds[frame.groups[group].kind];
      for (const reading of readings) scale(reading, factorOf(meanings[reading.index]));
    });
    for (const reading of frame.bonds?.[1] ?? []) scale(reading, factorOf(tension));
    frame.fields.forEach(({ slices, profiles }, field) => {
      const factor = factorOf(fields[field].meaning);
      for (const slice of slices) [slice.least, slice.greatest] = [slice.least * factor, slice.greatest * factor];
      for (const profile of profiles) profile.unit *= factor;
    });
  }
}

function scale(reading: Reading, factor: number): void {
  reading.low *= factor;
  reading.high *= factor;
  reading.unit *= factor;
  reading.whole &&= factor === 1;
}
