// Far walls are tinted and near ones clear, so a space reads as a room and does not veil what is in it.

in vec3 place;
in vec3 outwards;

uniform float opacity;

out vec4 result;

void main() {
  if (isCutAway(place)) discard;
  vec3 normal = normalize(outwards);
  float shade = 0.075 + 0.05 * dot(normal, LIGHT) + 0.04 * abs(normal.y);
  float far = normal.z < 0.0 ? length(outwards) * shade : 0.0;
  float edgeOn = 0.22 * pow(1.0 - abs(normal.z), 5.0);
  result = vec4(0.33, 0.42, 0.56, opacity * (far + edgeOn));
  gl_FragDepth = toDepth(place.z);
}
