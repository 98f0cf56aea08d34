import {
  DepthTexture,
  Matrix3,
  OrthographicCamera,
  type RawShaderMaterial,
  Scene,
  type Vector2,
  Vector3,
  Vector4,
  WebGLRenderer,
  WebGLRenderTarget,
} from "three";

import type { Frame, Named } from "../data";
import type { Colouring } from "./colouring";
import { beyond, type Cut, CUT_SIDE, section } from "./cut";
import { type Batch, reach, unpack } from "./frames";
import * as meshes from "./meshes";
import type { Surface } from "./surface";
import type { View } from "./view";

/** What the reader has chosen to see. */
export interface Showing {
  frame: Frame;
  kinds: boolean[];
  spaces: boolean[];
  marksTimed: boolean;
  /** Without one, each kind has its own colour. */
  colouring?: Colouring;
  /** That of the bonds. */
  bonds?: Colouring;
  /** Whether bodies are drawn small, so that the bonds between them show. */
  shrinks?: boolean;
  slice?: Cut;
}

/** When the view is this many times off the basis in place or scale, single precision no longer serves. */
const MOST_DRIFT = 500;
/** Shading reaches so many radii of the commonest body, within limits in pixels. */
const SHADE = { radii: 3, least: 5, most: 36 };
const SHRUNK = 0.45;
/** How near a double click must be to an entity, in view coordinates. */
const PICK_SLACK = 0.03;

/** Draws frames. Shapes are ray-cast, so they are exact at any zoom, and solid where they are sliced. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly target = new WebGLRenderTarget(1, 1, { depthTexture: new DepthTexture(1, 1) });
  /** three.js needs one; the shaders do not read it. */
  private readonly camera = new OrthographicCamera();
  private readonly uniforms = {
    rotation: { value: new Matrix3() },
    shift: { value: new Vector3() },
    zoom: { value: 1 },
    aspect: { value: 1 },
    pixel: { value: 1 },
    dotRadius: { value: 1 },
    opacity: { value: 1 },
    shadeReach: { value: 0 },
    slice: { value: new Vector4() },
  };
  private readonly finish = meshes.finish({
    ...this.uniforms,
    colours: { value: this.target.texture },
    depths: { value: this.target.depthTexture },
  });
  private readonly spaceMaterials = meshes.spaceMaterials(this.uniforms);
  private readonly bodyMaterials = new Map<string, RawShaderMaterial>();
  private basis?: meshes.Basis;
  private frame?: Frame;
  private colouring?: Colouring;
  private batches: Batch[] = [];
  private bodies: meshes.Drawn[] = [];
  private shrinks?: boolean;
  private bonds: meshes.Drawn[] = [];
  private spaces: meshes.Drawn[][] = [];
  private slice?: Cut;
  /** For each space, the lines along which the slice cuts it. */
  private sections: meshes.Drawn[][] = [];

  constructor(
    context: WebGL2RenderingContext,
    private readonly view: View,
    private readonly kinds: Named[],
    private readonly surfaces: Surface[],
  ) {
    this.renderer = new WebGLRenderer({ canvas: context.canvas, context });
    this.renderer.setClearColor("white");
    this.renderer.sortObjects = false;
  }

  /** `width` and `height` are in the page's pixels, each of which is `scale` of the canvas's. */
  draw(showing: Showing, width: number, height: number, scale: number): void {
    this.load(showing);
    this.aim(showing, 2 / height);
    const scene = new Scene();
    this.batches.forEach(({ group }, index) => {
      this.bodies[index].material.uniforms.striped.value = group.timed && showing.marksTimed;
      if (showing.kinds[group.kind]) scene.add(this.bodies[index]);
    });
    for (const drawn of this.bonds) scene.add(drawn);
    const shown = (parts: meshes.Drawn[][]) => parts.filter((_, index) => showing.spaces[index]).flat();
    for (const drawn of [this.spaces, this.sections].flatMap(shown)) scene.add(drawn);

    const { renderer, target, camera } = this;
    const [across, down] = [Math.round(width * scale), Math.round(height * scale)];
    if (renderer.domElement.width !== across || renderer.domElement.height !== down) {
      renderer.setSize(across, down, false);
    }
    const oversampling = scale < 2 ? 2 : 1;
    target.setSize(across * oversampling, down * oversampling);
    renderer.setRenderTarget(target);
    renderer.render(scene, camera);
    renderer.setRenderTarget(null);
    renderer.render(this.finish, camera);
  }

  /** The centre of the nearest visible entity under a place in the picture. */
  pick(at: Vector2, { kinds, slice }: Showing): Vector3 | undefined {
    const { target, halfHeight } = this.view;
    const [rotation, seen] = [this.view.rotation(), new Vector3()];
    let [nearest, front]: [Vector3 | undefined, number] = [undefined, -Infinity];
    for (const { group, centres } of this.batches.filter((batch) => kinds[batch.group.kind])) {
      const slack = Math.max(PICK_SLACK, reach(group) / halfHeight);
      for (let start = 0; start < centres.length; start += 3) {
        if (slice && beyond(slice, centres[start + slice.axis]) > 0) continue;
        seen.fromArray(centres, start).sub(target).divideScalar(halfHeight).applyMatrix3(rotation);
        if (seen.z > front && Math.hypot(seen.x - at.x, seen.y - at.y) < slack) {
          [nearest, front] = [new Vector3().fromArray(centres, start), seen.z];
        }
      }
    }
    return nearest;
  }

  /** Rebuilds the meshes that a new frame, colouring or slice, or a drifted view, has outdated. */
  private load({ frame, colouring, bonds, shrinks, slice }: Showing): void {
    const { target, halfHeight } = this.view;
    const drift = ({ origin, unit }: meshes.Basis) =>
      Math.max(origin.distanceTo(target) / halfHeight, unit / halfHeight, halfHeight / unit);
    const kept = this.basis && drift(this.basis) < MOST_DRIFT ? this.basis : undefined;
    const basis = (this.basis = kept ?? { origin: target.clone(), unit: halfHeight });
    if (!kept) {
      for (const { geometry } of this.spaces.flat()) geometry.dispose();
      this.spaces = this.surfaces.map((surface) => meshes.space(surface, this.spaceMaterials, basis));
    }
    if (slice !== this.slice || !kept) {
      for (const { geometry } of this.sections.flat()) geometry.dispose();
      const ends = this.surfaces.map(({ corners }) => (slice ? section(slice, corners) : []));
      this.sections = ends.map((each) => meshes.lines(each, this.spaceMaterials[2], basis));
    }
    if (frame !== this.frame) this.batches = frame.groups.map(unpack);
    if (frame !== this.frame || colouring !== this.colouring || shrinks !== this.shrinks || !kept) {
      for (const { geometry } of [...this.bodies, ...this.bonds]) geometry.dispose();
      this.bodies = this.batches.map((batch, index) => {
        const look = this.material(`${batch.group.kind}`, batch);
        return meshes.bodies(shrinks ? shrunk(batch) : batch, colouring?.tints(frame, index), look, basis);
      });
      const sticks = frame.bonds ? [unpack(frame.bonds[0])] : [];
      this.bonds = sticks.map((batch) => meshes.bodies(batch, bonds?.tints(frame, 0), this.material("", batch), basis));
    }
    this.shrinks = shrinks;
    this.frame = frame;
    this.colouring = colouring;
    this.slice = slice;

    this.uniforms.shift.value.subVectors(basis.origin, target).divideScalar(basis.unit);
    this.uniforms.zoom.value = basis.unit / halfHeight;
  }

  private material(name: string, batch: Batch): RawShaderMaterial {
    const { kind, form, timed } = batch.group;
    const key = `${name} ${form} ${timed}`;
    const made = this.bodyMaterials.get(key) ?? meshes.bodyMaterial(batch, this.kinds[kind].colour, this.uniforms);
    this.bodyMaterials.set(key, made);
    return made;
  }

  private aim({ frame, kinds, spaces, slice }: Showing, pixel: number): void {
    const { uniforms, view } = this;
    uniforms.rotation.value = view.rotation();
    uniforms.aspect.value = view.aspect;
    uniforms.pixel.value = pixel;
    uniforms.opacity.value = 1 / Math.sqrt(spaces.filter(Boolean).length || 1);

    uniforms.slice.value.set(0, 0, 0, 1);
    if (slice) {
      const { x, y, z } = new Vector3().setComponent(slice.axis, CUT_SIDE[slice.axis]).applyMatrix3(view.rotation());
      uniforms.slice.value.set(x, y, z, -beyond(slice, view.target.getComponent(slice.axis)) / view.halfHeight);
    }

    // Points have no size of their own: the more there are, the finer they are drawn.
    const groups = frame.groups.filter(({ kind }) => kinds[kind]);
    const points = groups.reduce((sum, { form, count }) => sum + (form === "point" ? count : 0), 0);
    uniforms.dotRadius.value = Math.max(0.8, Math.min(3.5, 12 / points ** 0.25));

    const [commonest] = groups.filter(({ form }) => form !== "point").sort((a, b) => b.count - a.count);
    const pixels = (SHADE.radii * (commonest?.sizes[0] ?? 0)) / view.halfHeight / pixel;
    uniforms.shadeReach.value = pixel * Math.max(SHADE.least, Math.min(SHADE.most, pixels));
  }
}

/** A rod keeps the length of its axis, at whose ends it may be bonded. */
function shrunk(batch: Batch): Batch {
  const { form, sizes } = batch.group;
  const smaller = sizes.map((size, index) => (form === "capsule" && index > 0 ? size : SHRUNK * size));
  return { ...batch, group: { ...batch.group, sizes: smaller } };
}
