// Sends a ray along z through one entity, whose centre is the origin here.

in vec2 offset;
flat in vec3 middle;
flat in vec3 size;
flat in mat3 frame;
flat in vec3 colour;

uniform bool striped;

out vec4 result;

// Each shape has `through`: the z at which the ray leaves it and enters it, the wrong way round for a miss; and
// `surfaceNear`: the normal of the surface nearest to a point inside, and the distance to it.
const vec2 MISS = vec2(1e30, -1e30);

vec2 throughBall(vec3 centre) {
  vec2 aside = offset - centre.xy;
  float square = size.x * size.x - dot(aside, aside);
  return square < 0.0 ? MISS : centre.z + vec2(-1.0, 1.0) * sqrt(square);
}

#if defined(CAPSULE)
vec2 through() {
  vec3 axis = frame[2];
  vec2 first = throughBall(axis * size.y), second = throughBall(-axis * size.y);
  vec2 span = vec2(min(first.x, second.x), max(first.y, second.y));
  float lean = length(axis.xy);
  if (lean < 1e-3) return span;
  float along = dot(offset, axis.xy) / lean, aside = (offset.x * axis.y - offset.y * axis.x) / lean;
  float square = size.x * size.x - aside * aside;
  if (square < 0.0) return MISS;
  vec2 wall = (along * axis.z + vec2(-1.0, 1.0) * sqrt(square)) / lean;
  vec2 height = abs(along * lean + wall * axis.z);
  return vec2(height.x <= size.y ? wall.x : span.x, height.y <= size.y ? wall.y : span.y);
}

vec4 surfaceNear(vec3 point) {
  vec3 outwards = point - frame[2] * clamp(dot(point, frame[2]), -size.y, size.y);
  return vec4(normalize(outwards), size.x - length(outwards));
}
#elif defined(CUBOID)
vec2 through() {
  vec3 start = vec3(offset, 0.0) * frame, heading = vec3(0.0, 0.0, 1.0) * frame;
  heading = mix(heading, vec3(1e-7), lessThan(abs(heading), vec3(1e-7)));
  vec3 back = -start / heading - size / abs(heading), front = -start / heading + size / abs(heading);
  return vec2(max(back.x, max(back.y, back.z)), min(front.x, min(front.y, front.z)));
}

vec4 surfaceNear(vec3 point) {
  vec3 own = point * frame, gaps = size - abs(own);
  float gap = min(gaps.x, min(gaps.y, gaps.z));
  return vec4(normalize(frame * (sign(own) * step(gaps, vec3(gap)))), gap);
}
#else
vec2 through() {
  return throughBall(vec3(0.0));
}

vec4 surfaceNear(vec3 point) {
  return vec4(normalize(point), size.x - length(point));
}
#endif

vec3 lit(vec3 base, vec3 normal) {
  float diffuse = 0.5 + 0.5 * dot(normal, LIGHT);
  float gloss = pow(max(dot(normal, normalize(LIGHT + vec3(0.0, 0.0, 1.0))), 0.0), 36.0);
  return mix(base * (0.5 + 0.62 * diffuse), vec3(1.0), 0.14 * diffuse * diffuse + 0.26 * gloss);
}

void main() {
  vec2 span = through();
  if (span.x > span.y) discard;
  vec3 point = vec3(offset, span.y), normal = surfaceNear(point).xyz, base = colour;

  float room = slice.w - dot(slice.xyz, middle);
#if defined(POINT)
  if (room < 0.0) discard;
#else
  if (dot(slice.xyz, point) > room) {
    if (slice.z <= 0.0) discard;
    point.z = (room - dot(slice.xy, offset)) / slice.z;
    if (point.z < span.x) discard;
    normal = slice.xyz;
    // A darker rim keeps the cut faces of touching cells apart.
    bool isRim = surfaceNear(point).w < min(0.15 * size.x, 2.0 * pixel);
    base = isRim ? 0.85 * colour : mix(colour, vec3(1.0), 0.18);
  }
#endif

  if (striped) {
    float period = max(0.9 * size.x, 4.0 * pixel);
    base = mix(base, vec3(1.0), 0.55 * step(0.62, fract((point * frame).z / period + 0.81)));
  }
  result = vec4(lit(base, normal), 1.0);
#if defined(POINT)
  // Tells the shading that this takes no room.
  result.a = 0.0;
#endif
  gl_FragDepth = toDepth(middle.z + point.z);
}
