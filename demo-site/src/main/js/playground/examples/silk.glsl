#version 300 es
precision highp float;

uniform float time;
uniform vec2 resolution;
out vec4 pixel;

void main() {
  vec2 p = 3.0 * gl_FragCoord.xy / resolution.y;

  // Each round folds the plane with finer waves.
  for (float i = 1.0; i < 5.0; i++) {
    vec2 phase = 0.3 * time + vec2(i, 2.0 * i);
    p += 0.6 / i * sin(1.3 * i * p.yx + phase);
  }
  float height = sin(2.0 * (p.x + p.y));

  // Derivatives give the slope, and the slope the light.
  vec2 slope = vec2(dFdx(height), dFdy(height)) * resolution.y;
  vec3 normal = normalize(vec3(-slope, 16));
  float light = max(dot(normal, vec3(-0.4, 0.6, 0.7)), 0.0);

  vec3 dye = 0.55 + 0.45 * cos(1.3 * height + vec3(-1.0, 1.9, 0.9));
  pixel = vec4(dye * (0.25 + 0.8 * light) + 0.45 * pow(light, 24.0), 1);
}
