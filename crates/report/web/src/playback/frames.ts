// Unpacks frames, and finds where their entities lie.

import { Box3, Vector3 } from "three";

import type { Frame, Group, Scene } from "../data";
import { number } from "../format";

export interface Batch {
  group: Group;
  /** Three for each entity. A far-off world needs all of their precision. */
  centres: Float64Array;
  /** Three for each entity, as shares of the group's greatest, if their sizes vary. */
  shares?: Float32Array;
  /** A quaternion for each entity, if it is not round. */
  turns?: Float32Array;
}

/** Enough to tell any two frames apart. */
const TIME_DIGITS = 6;

/** Reads whole numbers of so many bytes, one after another, from text in base 64. */
export function littleEndian(records: string): (length: number) => number {
  const bytes = atob(records);
  let next = 0;
  return (length) => {
    let value = 0;
    for (let byte = length - 1; byte >= 0; byte--) value = value * 256 + bytes.charCodeAt(next + byte);
    next += length;
    return value;
  };
}

export function unpack(group: Group): Batch {
  const { count, low, high, width, sizes, varied, form } = group;
  const read = littleEndian(group.records);
  const centres = new Float64Array(3 * count);
  const shares = varied ? new Float32Array(3 * count) : undefined;
  const turns = form === "capsule" || form === "cuboid" ? new Float32Array(4 * count) : undefined;
  const steps = low.map((_, axis) => (high[axis] - low[axis]) / (256 ** width - 1));
  for (let entity = 0; entity < count; entity++) {
    for (let axis = 0; axis < 3; axis++) centres[3 * entity + axis] = low[axis] + read(width) * steps[axis];
    for (let size = 0; shares && size < sizes.length; size++) shares[3 * entity + size] = (read(2) / 0xffff) ** 2;
    for (let part = 0; turns && part < 4; part++) turns[4 * entity + part] = ((read(2) << 16) >> 16) / 0x7fff;
  }
  return { group, centres, shares, turns };
}

export function lastWithEntities(frames: Frame[]): Frame {
  return frames.reduce((last, next) => (next.groups.length > 0 || last.groups.length === 0 ? next : last));
}

export function timeOf({ time }: Frame): string {
  return number(time, TIME_DIGITS);
}

/** The note that frames are of one run of an ensemble, if they are. */
export function firstOfRuns({ runs }: Scene): string[] {
  return runs > 1 ? [`This is the first of ${number(runs)} runs.`] : [];
}

/** How far an entity of a group may reach from its centre. */
export function reach({ form, sizes }: Group): number {
  return form === "capsule" ? sizes[0] + sizes[1] : Math.hypot(...sizes);
}

export function boundsOf(groups: Group[]): Box3 {
  const bounds = new Box3();
  for (const group of groups) {
    bounds.union(new Box3(new Vector3(...group.low), new Vector3(...group.high)).expandByScalar(reach(group)));
  }
  return bounds;
}

export function cornersOf(bounds: Box3): Vector3[] {
  const ends = bounds.isEmpty() ? [] : [bounds.min, bounds.max];
  return ends.flatMap(({ x }) => ends.flatMap(({ y }) => ends.map(({ z }) => new Vector3(x, y, z))));
}

export function diagonal(bounds: Box3): number {
  return bounds.getSize(new Vector3()).length();
}

/** The share of entities at each end of an axis that may be strays. */
const STRAYS = 0.05;
/** A crowd this many times smaller than the whole would be a speck in it. */
const SPECK = 20;

/** Where the entities are over the whole run; or, if a few strays would make a speck of the rest, where those are. */
export function subject(frames: Frame[], shown: Frame): Box3 {
  const whole = boundsOf(frames.flatMap((frame) => frame.groups));
  const batches = shown.groups.map(unpack);
  const crowd = new Box3();
  for (let axis = 0; axis < 3; axis++) {
    const along = batches.flatMap(({ centres }) => [...centres.filter((_, index) => index % 3 === axis)]);
    const sorted = Float64Array.from(along).sort();
    const skipped = Math.floor(sorted.length * STRAYS);
    crowd.min.setComponent(axis, sorted[skipped]);
    crowd.max.setComponent(axis, sorted[sorted.length - 1 - skipped]);
  }
  crowd.expandByScalar(diagonal(crowd) / 8 + Math.max(...shown.groups.map(reach)));
  return diagonal(crowd) > 0 && diagonal(crowd) * SPECK < diagonal(whole) ? crowd : whole;
}
