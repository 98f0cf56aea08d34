// Entities and spaces as three.js objects. All of their shaders share one set of uniforms.

import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  GLSL3,
  type IUniform,
  Mesh,
  RawShaderMaterial,
  type ShaderMaterialParameters,
  Vector3,
} from "three";

import type { Batch } from "./frames";
import bodyFragment from "./shaders/body.fragment.glsl";
import bodyVertex from "./shaders/body.vertex.glsl";
import common from "./shaders/common.glsl";
import corner from "./shaders/corner.glsl";
import edgeFragment from "./shaders/edge.fragment.glsl";
import edgeVertex from "./shaders/edge.vertex.glsl";
import finishFragment from "./shaders/finish.fragment.glsl";
import finishVertex from "./shaders/finish.vertex.glsl";
import wallFragment from "./shaders/wall.fragment.glsl";
import wallVertex from "./shaders/wall.vertex.glsl";
import type { Surface } from "./surface";

type Uniforms = Record<string, IUniform>;
export type Drawn = Mesh<BufferGeometry, RawShaderMaterial>;

/** Vertices are single precision, so they are measured from a place and in a unit near those of the view. */
export interface Basis {
  origin: Vector3;
  unit: number;
}

/** A rectangle as two triangles. */
const CORNERS = [0, 1, 2, 2, 1, 3];

export function bodyMaterial({ group }: Batch, colour: string, shared: Uniforms): RawShaderMaterial {
  const channels = [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16) / 255);
  const own = {
    kindColour: { value: channels },
    tinted: { value: false },
    greatest: { value: new Vector3() },
    striped: { value: false },
  };
  const defines = { [group.form.toUpperCase()]: true };
  const look = material(bodyVertex, bodyFragment, { uniforms: { ...shared, ...own }, defines });
  return Object.assign(look, { defaultAttributeValues: { share: [1, 1, 1], tint: [0, 0, 0] } });
}

/** `tint` gives each entity a colour of its own. */
export function bodies(batch: Batch, tint: Float32Array | undefined, look: RawShaderMaterial, basis: Basis): Drawn {
  const { group, centres, shares, turns } = batch;
  const [x = 0, y = 0, z = 0] = group.sizes;
  look.uniforms.greatest.value.set(x, y, z).divideScalar(basis.unit);
  look.uniforms.tinted.value = tint !== undefined;
  return mesh(rectangles(group.count, { position: measured(centres, basis), share: shares, turn: turns, tint }), look);
}

/** For the walls of spaces, their edges, and the darker lines along which a slice cuts them. */
export function spaceMaterials(shared: Uniforms): RawShaderMaterial[] {
  const clear = { transparent: true, depthWrite: false };
  const line = (...value: number[]) =>
    material(edgeVertex, edgeFragment, { uniforms: { ...shared, colour: { value } }, ...clear });
  const wall = material(wallVertex, wallFragment, { uniforms: shared, ...clear });
  return [wall, line(0.62, 0.67, 0.74), line(0.2, 0.2, 0.2)];
}

export function space({ corners, normals, ends }: Surface, [wall, edge]: RawShaderMaterial[], basis: Basis): Drawn[] {
  const walls = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(measured(flat(corners), basis), 3))
    .setAttribute("normal", new BufferAttribute(Float32Array.from(flat(normals)), 3));
  return [mesh(walls, wall), ...lines(ends, edge, basis)];
}

/** `ends` come in pairs. */
export function lines(ends: Vector3[], look: RawShaderMaterial, basis: Basis): Drawn[] {
  const [start, end] = [0, 1].map((which) => measured(flat(ends.filter((_, index) => index % 2 === which)), basis));
  return ends.length > 0 ? [mesh(rectangles(ends.length / 2, { position: start, end }), look)] : [];
}

export function finish(uniforms: Uniforms): Drawn {
  return mesh(rectangles(1, {}), material(finishVertex, finishFragment, { uniforms, depthTest: false }));
}

function flat(vectors: Vector3[]): Float64Array {
  const numbers = new Float64Array(3 * vectors.length);
  vectors.forEach((vector, index) => vector.toArray(numbers, 3 * index));
  return numbers;
}

function measured(coordinates: Float64Array, { origin, unit }: Basis): Float32Array {
  const [from, result] = [origin.toArray(), new Float32Array(coordinates.length)];
  for (let index = 0; index < result.length; index++) result[index] = (coordinates[index] - from[index % 3]) / unit;
  return result;
}

/**
 * Four vertices for each rectangle, all with its values; `corner` in the shaders tells them apart. Instancing
 * would need no copies, but without a graphics card it costs a draw call for each.
 */
function rectangles(count: number, attributes: Record<string, Float32Array | undefined>): BufferGeometry {
  const indices = new Uint32Array(CORNERS.length * count);
  for (let index = 0; index < indices.length; index++) {
    indices[index] = 4 * Math.floor(index / CORNERS.length) + CORNERS[index % CORNERS.length];
  }
  const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1));
  for (const [name, values] of Object.entries(attributes)) {
    if (!values) continue;
    const [size, copies] = [values.length / count, new Float32Array(4 * values.length)];
    for (let vertex = 0; vertex < 4 * count; vertex++) {
      for (let part = 0; part < size; part++) copies[size * vertex + part] = values[size * (vertex >> 2) + part];
    }
    geometry.setAttribute(name, new BufferAttribute(copies, size));
  }
  return geometry;
}

function material(vertex: string, fragment: string, rest: ShaderMaterialParameters): RawShaderMaterial {
  const shaders = { vertexShader: common + corner + vertex, fragmentShader: common + fragment };
  return new RawShaderMaterial({ glslVersion: GLSL3, side: DoubleSide, forceSinglePass: true, ...shaders, ...rest });
}

function mesh(geometry: BufferGeometry, look: RawShaderMaterial): Drawn {
  return Object.assign(new Mesh(geometry, look), { frustumCulled: false });
}
