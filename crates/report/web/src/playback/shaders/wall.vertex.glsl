in vec3 position;
in vec3 normal;

out vec3 place;
out vec3 outwards;

void main() {
  place = toView(position);
  outwards = rotation * normal;
  gl_Position = toClip(place.xy);
}
