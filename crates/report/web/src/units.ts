// Numbers in the units that the model wrote.

import type { Meaning, Scene } from "./data";

/** Such as `Oxygen (mg/L)`. */
export function labelled(name: string, unit?: string | null): string {
  return unit ? `${name} (${unit})` : name;
}

/** Frames are recorded in the model's own units. This converts them, in place. */
export function convert({ kinds, fields, frames }: Scene): void {
  const factorOf = (meaning: Meaning | null) => meaning?.factor ?? 1;
  for (const frame of frames) {
    frame.details.forEach(({ readings }, group) => {
      for (const reading of readings) {
        const factor = factorOf(kinds[frame.groups[group].kind].meanings[reading.index]);
        reading.low *= factor;
        reading.high *= factor;
        reading.unit *= factor;
        reading.whole &&= factor === 1;
      }
    });
    frame.fields.forEach(({ slices, profiles }, field) => {
      const factor = factorOf(fields[field].meaning);
      for (const slice of slices) [slice.least, slice.greatest] = [slice.least * factor, slice.greatest * factor];
      for (const profile of profiles) profile.unit *= factor;
    });
  }
}
