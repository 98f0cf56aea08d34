precision highp float;

// Takes a vertex to view coordinates: the top of the picture is at y = 1, and z points at the reader.
uniform mat3 rotation;
uniform vec3 shift;
uniform float zoom;
uniform float aspect;
// The length of one of the page's pixels, in view coordinates.
uniform float pixel;
// What lies beyond this plane, as a normal and a distance in view coordinates, is cut away.
uniform vec4 slice;

// A wall or a line that lies in the plane itself stays.
bool isCutAway(vec3 place) {
  return dot(slice.xyz, place) > slice.w + 0.25 * pixel;
}

vec3 toView(vec3 place) {
  return rotation * (place + shift) * zoom;
}

vec4 toClip(vec2 place) {
  return vec4(place.x / aspect, place.y, 0.0, 1.0);
}

// Depth has no near or far limit, and is finest around the target, so a colony is sharp inside a vast box.
const float SHARP_DEPTH = 4.0;

float toDepth(float z) {
  return 0.5 - 0.4999 * z / (abs(z) + SHARP_DEPTH);
}

float fromDepth(float depth) {
  float share = (0.5 - depth) / 0.4999;
  return SHARP_DEPTH * share / max(1.0 - abs(share), 1e-6);
}

const vec3 LIGHT = vec3(-0.36, 0.56, 0.746);
