// Ways to colour entities other than by their kind.

import type { Frame, Named, Scene } from "../data";
import { number } from "../format";
import { quantityLabel } from "../page";
import { type Channels, css, fromHue, ramp } from "../ramp";
import { clumps, coordinates, founders, type Quantity, readings, tensions } from "./readings";

export interface Colouring {
  name: string;
  /** Red, green and blue for each entity of a frame's group. */
  tints(frame: Frame, group: number): Float32Array;
  /** What the colours mean, for the kinds that are on show. */
  key(frame: Frame, kinds: boolean[]): Key;
}

export type Key = { title: string } & ({ low: number; high: number } | { entries: Named[] });

/** Of an entity that lacks the value. */
const NONE: Channels = [0.8, 0.82, 0.85];
/** In degrees. Hues this far apart never bunch. */
const GOLDEN_ANGLE = 137.508;
const MOST_IDS_LISTED = 12;
/** The scale of tensions holds this share of the bonds of each frame. */
const TYPICAL = 0.98;
const MOST_NAMES_LISTED = 24;

export function colourings(scene: Scene): Colouring[] {
  const quantities = [...readings(scene), ...coordinates(scene).filter(({ low, high }) => low < high)];
  const hasFounders = scene.frames.some(({ details }) => details.length > 0);
  const hasClumps = scene.frames.some((frame) => frame.clumps.length > 0);
  return [...(hasFounders ? [BY_FOUNDER] : []), ...(hasClumps ? [BY_CLUMP] : []), ...quantities.map(byQuantity)];
}

/** The colours of the bonds, if there are any. A few extreme tensions do not set the scale. */
export function byTension({ frames, tension: meaning }: Scene): Colouring | undefined {
  const loaded = frames.filter(({ bonds }) => bonds);
  if (loaded.length === 0) return undefined;
  const typical = (frame: Frame) => tensions(frame).sort()[Math.floor(TYPICAL * (frame.bonds?.[0].count ?? 0))] ?? 0;
  const high = Math.max(...loaded.map(typical).filter(Number.isFinite), 0);
  const colour = (value: number) => ramp(high > 0 ? Math.min(1, value / high) : 0);
  return {
    name: "tension",
    tints: (frame) => paint(frame.bonds?.[0].count ?? 0, tensions(frame), colour),
    key: () => ({ title: quantityLabel({ name: "Tension", meaning }), low: 0, high }),
  };
}

/** The scale is that of the whole run, so that a colour means one value in every frame. */
function byQuantity(quantity: Quantity): Colouring {
  const { name, meaning, low, high, read } = quantity;
  if (meaning?.names) return byName(quantity, meaning.names);
  const colour = (value: number) => ramp(high > low ? Math.max(0, Math.min(1, (value - low) / (high - low))) : 0);
  return {
    name,
    tints: (frame, group) => paint(frame.groups[group].count, read(frame, group), colour),
    key: () => ({ title: quantityLabel(quantity), low, high }),
  };
}

function byName({ name, read }: Quantity, names: string[]): Colouring {
  const colour = (value: number) => distinctColour(Math.round(value));
  const entries = names.slice(0, MOST_NAMES_LISTED).map((name, index) => ({ name, colour: css(colour(index)) }));
  const title = entries.length < names.length ? `${name}: the first ${entries.length} of ${names.length}` : name;
  return {
    name,
    tints: (frame, group) => paint(frame.groups[group].count, read(frame, group), colour),
    key: () => ({ title, entries }),
  };
}

const BY_FOUNDER = byId("founder", founders, "clones", "Clones, by founder");
const BY_CLUMP = byId("clump", clumps, "clumps", "Clumps, by their oldest");

function byId(name: string, read: typeof founders, plural: string, whole: string): Colouring {
  return {
    name,
    tints: (frame, group) => paint(frame.groups[group].count, read(frame, group), distinctColour),
    key(frame, kinds) {
      const sizes = new Map<number, number>();
      frame.groups.forEach(({ kind }, index) => {
        if (kinds[kind]) read(frame, index)?.forEach((id) => sizes.set(id, (sizes.get(id) ?? 0) + 1));
      });
      const largest = [...sizes].sort((a, b) => b[1] - a[1] || a[0] - b[0]).slice(0, MOST_IDS_LISTED);
      const entry = ([id, size]: number[]) => ({ name: `#${id}: ${number(size)}`, colour: css(distinctColour(id)) });
      const title = largest.length < sizes.size ? `Largest of ${number(sizes.size)} ${plural}` : whole;
      return { title, entries: largest.map(entry) };
    },
  };
}

function distinctColour(id: number): Channels {
  return fromHue((id * GOLDEN_ANGLE) % 360, 0.7, [0.42, 0.6, 0.5][id % 3]);
}

function paint(count: number, values: Float64Array | undefined, colour: (value: number) => Channels): Float32Array {
  const tints = new Float32Array(3 * count);
  for (let entity = 0; entity < count; entity++) {
    const value = values?.[entity] ?? NaN;
    tints.set(Number.isNaN(value) ? NONE : colour(value), 3 * entity);
  }
  return tints;
}
