// The numbers that entities have: arguments, senses, coordinates and founders.

import type { Frame, Ids, Meaning, Reading, Scene, Units } from "../data";
import { boundsOf, diagonal, littleEndian, unpack } from "./frames";

export interface Quantity {
  name: string;
  dimension?: keyof Units;
  meaning?: Meaning | null;
  /** Its least and greatest values in any frame. */
  low: number;
  high: number;
  whole: boolean;
  /** The kinds that ever have it. */
  kinds: Set<number>;
  /** Its value for each entity of a frame's group, if they have it. One that lacks it has NaN. */
  read(frame: Frame, group: number): Float64Array | undefined;
}

/**
 * A range is only rounding if it is less than a share of its ends. A coordinate has a finer share, because a
 * world may lie far from the origin, and is also compared with the size of the world.
 */
const ROUNDING = { reading: 1e-11, coordinate: 1e-14, world: 1e-10 };

/** The arguments and senses. Those of several kinds that share a name are one. */
export function readings({ kinds, frames }: Scene): Quantity[] {
  const found = new Map<string, Quantity>();
  const named = (name: string): Quantity => {
    const read = ({ groups, details }: Frame, index: number) => {
      const { kind, count } = groups[index];
      const reading = details[index]?.readings.find((each) => kinds[kind].readings[each.index] === name);
      return reading && values(reading, count);
    };
    return { name, low: Infinity, high: -Infinity, whole: true, kinds: new Set(), read };
  };
  for (const { groups, details } of frames) {
    details.forEach((detail, index) => {
      const { kind } = groups[index];
      for (const reading of detail.readings) {
        const name = kinds[kind].readings[reading.index];
        const quantity = found.get(name) ?? { ...named(name), meaning: kinds[kind].meanings[reading.index] };
        found.set(name, quantity);
        widen(quantity, kind, reading.low, reading.high);
        quantity.whole &&= reading.whole;
      }
    });
  }
  const noise = (each: Quantity) => (each.whole ? 0 : ROUNDING.reading * magnitude(each));
  return [...found.values()].map((each) => withoutNoise(each, noise(each)));
}

/** x, y and z. */
export function coordinates({ frames }: Scene): Quantity[] {
  const all = frames.flatMap(({ groups }) => groups);
  const axes = ["x", "y", "z"].map((name, axis) => {
    const read = ({ groups }: Frame, index: number) => {
      const { centres } = unpack(groups[index]);
      return Float64Array.from({ length: groups[index].count }, (_, entity) => centres[3 * entity + axis]);
    };
    const range = { low: Infinity, high: -Infinity, whole: false };
    const quantity: Quantity = { name, dimension: "length", ...range, kinds: new Set(), read };
    for (const { kind, low, high } of all) widen(quantity, kind, low[axis], high[axis]);
    return quantity;
  });
  const least = ROUNDING.world * diagonal(boundsOf(all));
  return axes.map((axis) => withoutNoise(axis, Math.max(ROUNDING.coordinate * magnitude(axis), least)));
}

/** The id of the founder of each entity of a frame's group, if the frame has them. */
export function founders({ groups, details }: Frame, index: number): Float64Array | undefined {
  return details[index] && ids(details[index].founders, groups[index].count);
}

/** Likewise the least id in its clump. */
export function clumps(frame: Frame, index: number): Float64Array | undefined {
  return frame.clumps[index] && ids(frame.clumps[index], frame.groups[index].count);
}

/** The tension of each bond of a frame. */
export function tensions({ bonds }: Frame): Float64Array {
  return bonds?.[1][0] ? values(bonds[1][0], bonds[0].count) : new Float64Array();
}

function ids({ least, width, records }: Ids, count: number): Float64Array {
  const read = littleEndian(records);
  return Float64Array.from({ length: count }, () => least + read(width));
}

export function drawnOfEachKind({ totals, groups }: Frame): number[] {
  const drawn = totals.map(() => 0);
  for (const { kind, count } of groups) drawn[kind] += count;
  return drawn;
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, next) => total + next, 0);
}

function values({ low, unit, records }: Reading, count: number): Float64Array {
  if (records === "") return new Float64Array(count).fill(low);
  const read = littleEndian(records);
  const singles = new Float32Array(Uint32Array.from({ length: count }, () => read(4)).buffer);
  return Float64Array.from(singles, (share) => low + share * unit);
}

function magnitude({ low, high }: Quantity): number {
  return Math.max(Math.abs(low), Math.abs(high));
}

/** A quantity that varies by no more than its noise is constant. */
function withoutNoise(quantity: Quantity, noise: number): Quantity {
  return quantity.high - quantity.low > noise ? quantity : { ...quantity, high: quantity.low };
}

function widen(quantity: Quantity, kind: number, low: number, high: number): void {
  quantity.kinds.add(kind);
  quantity.low = Math.min(quantity.low, low);
  quantity.high = Math.max(quantity.high, high);
}
