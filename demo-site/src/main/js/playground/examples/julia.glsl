#version 300 es
precision highp float;

uniform float time;
uniform vec2 resolution;
out vec4 pixel;

void main() {
  vec2 z = (2.0 * gl_FragCoord.xy - resolution) / resolution.y;
  float angle = 2.93 + 0.04 * sin(0.3 * time);
  vec2 c = 0.805 * vec2(cos(angle), sin(angle));

  float steps = 0.0;
  while (steps < 120.0 && dot(z, z) < 64.0) {
    z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;
    steps++;
  }

  // How far z flew makes the count of steps continuous.
  steps -= log2(log2(max(dot(z, z), 64.0))) - 2.0;
  float glow = sqrt(max(steps, 0.0) / 120.0);
  vec3 color = 0.55 + 0.45 * cos(5.0 * glow + vec3(2.6, 1.5, 5.6));
  pixel = vec4(color * min(2.2 * glow, 1.0), 1);
}
