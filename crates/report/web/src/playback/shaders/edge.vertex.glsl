// A line as a thin rectangle, because WebGL's own lines are one device pixel wide.

in vec3 position;
in vec3 end;

out vec3 place;

const float HALF_WIDTH = 0.5;

void main() {
  vec3 from = toView(position), to = toView(end);
  vec2 heading = to.xy - from.xy;
  vec2 aside = vec2(-heading.y, heading.x) / max(length(heading), 1e-20);
  place = corner().x < 0.0 ? from : to;
  gl_Position = toClip(place.xy + aside * corner().y * HALF_WIDTH * pixel);
}
