in vec3 place;

uniform vec3 colour;

out vec4 result;

void main() {
  if (isCutAway(place)) discard;
  result = vec4(colour, 1.0);
  gl_FragDepth = toDepth(place.z);
}
