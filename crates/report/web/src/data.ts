// What the Rust side writes into a page.

export type Data = { units: Units | null } & (
  | { page: "run"; counts: Course; scene: Scene | null }
  | ({ page: "sweep" } & Comparison)
);

export type Units = Record<"length" | "time" | "amount", string>;

export type Triple = [number, number, number];
/** A null is a gap. */
export type Values = (number | null)[];

export interface Named {
  name: string;
  colour: string;
}

export interface Column extends Named {
  /** Whether it is a real number in a unit of its own, and not a count. */
  measure: boolean;
  unit: string | null;
  /** The name that it shares with the measures that one `for` makes. */
  family: string | null;
}

/** See `crates/output/src/record/legend.rs`. */
export interface Meaning {
  shown?: string;
  factor?: number;
  names?: string[];
}

export interface Series {
  mean: Values;
  deviation?: Values;
  /** The lowest and highest values from each sample to the next that is drawn. */
  range?: [Values, Values];
}

export interface Course {
  runs: number;
  times: number[];
  columns: Column[];
  series: Series[];
  notes: string[];
}

export interface Comparison {
  parameters: string[];
  columns: Column[];
  /** The column to open on. */
  opening: number;
  settings: Setting[];
  notes: string[];
}

export interface Setting {
  values: string[];
  runs: number;
  failed: number;
  times: number[];
  series: Series[];
}

export interface Kind extends Named {
  /** The names of its arguments and senses. */
  readings: string[];
  /** For the first so many of those. */
  meanings: (Meaning | null)[];
}

export interface Scene {
  /** If not, it has only numbers to show. */
  spatial: boolean;
  /** It shows the first of so many. */
  runs: number;
  kinds: Kind[];
  spaces: Space[];
  fields: Grid[];
  /** What the tensions of bonds stand for. */
  tension: Meaning | null;
  frames: Frame[];
  notes: string[];
}

/** A field on a grid. */
export interface Grid {
  name: string;
  meaning: Meaning | null;
  low: Triple;
  high: Triple;
  counts: Triple;
}

export interface Space {
  name: string;
  /** In postfix order. */
  steps: Step[];
}

export type Step = SolidStep | { is: "union" } | { is: "difference" } | { is: "intersection" };

export type SolidStep =
  | { is: "box"; low: Values; high: Values }
  | { is: "ball"; centre: Triple; radius: number }
  | { is: "cylinder"; from: Triple; to: Triple; radius: number }
  | MeshStep;

/** See `Facets` in `crates/report/src/playback/facets.rs`. */
export interface MeshStep {
  is: "mesh";
  origin: Triple;
  step: Triple;
  vertices: number[];
  corners: number[];
}

export interface Frame {
  time: number;
  totals: number[];
  groups: Group[];
  /** One for each group, or none. */
  details: Details[];
  /** One for each of the scene's fields. */
  fields: Sections[];
  /** One for each group, or none. */
  clumps: Ids[];
  /** The bonds as rods, with their tensions. */
  bonds: [Group, Reading[]] | null;
}

/** See `crates/output/src/playback/sections.rs`. */
export interface Sections {
  slices: Slice[];
  profiles: Profile[];
}

export interface Slice {
  axis: number;
  layer: number;
  pixels: [number, number];
  least: number;
  greatest: number;
  coarse: boolean;
  records: string;
  /** Empty unless it is a flow's. */
  directions: string;
}

export interface Profile {
  axis: number;
  layers: number;
  unit: number;
  points: (Triple | null)[];
}

/** See `crates/output/src/playback/reading.rs`. */
export interface Details {
  readings: Reading[];
  founders: Ids;
}

export interface Ids {
  least: number;
  width: number;
  records: string;
}

export interface Reading {
  index: number;
  low: number;
  high: number;
  whole: boolean;
  unit: number;
  records: string;
}

export type Form = "point" | "sphere" | "capsule" | "cuboid";

/** See `Group` in `crates/output/src/playback/frame.rs`. */
export interface Group {
  kind: number;
  form: Form;
  timed: boolean;
  count: number;
  low: Triple;
  high: Triple;
  width: number;
  sizes: number[];
  varied: boolean;
  records: string;
}
