// The playback's slice.

import type { Vector3 } from "three";

/** A plane across an axis. All on one side of it is cut away. */
export interface Cut {
  axis: number;
  at: number;
}

/** For each axis, the direction in which things are cut away. It is that from which the named views look. */
export const CUT_SIDE = [1, -1, 1];

/** Positive for a coordinate that is cut away. */
export function beyond({ axis, at }: Cut, coordinate: number): number {
  return CUT_SIDE[axis] * (coordinate - at);
}

/** The lines along which it meets triangles, as pairs of ends. */
export function section(cut: Cut, corners: Vector3[]): Vector3[] {
  const distances = corners.map((corner) => beyond(cut, corner.getComponent(cut.axis)));
  // Of a triangle's three edges, none or two cross the plane.
  return corners.flatMap((corner, index) => {
    const next = index % 3 === 2 ? index - 2 : index + 1;
    const [from, to] = [distances[index], distances[next]];
    return from > 0 === to > 0 ? [] : corner.clone().lerp(corners[next], from / (from - to));
  });
}
