#version 300 es
precision highp float;

uniform float time;       // seconds
uniform vec2 resolution;  // pixels
uniform vec2 pointer;     // from 0 to 1
out vec4 pixel;

// Change a number, and the picture follows.
const vec3 SKY = vec3(0.2, 0.16, 0.45);
const vec3 HAZE = vec3(1.0, 0.55, 0.42);
const vec3 ROCK = vec3(0.07, 0.05, 0.2);
const int RIDGES = 6;

float peak(float x) {
  return abs(fract(x) - 0.5);
}

float ridge(float x) {
  return 0.5 * peak(x) + 0.3 * peak(1.73 * x + 0.3)
       + 0.1 * peak(4.9 * x) + 0.035 * peak(13.1 * x);
}

void main() {
  vec2 p = gl_FragCoord.xy / resolution.y;
  vec2 sun = vec2(1.78 * pointer.x + 0.25, 0.68);
  float away = distance(p, sun);
  float edge = 1.0 / resolution.y;

  vec3 color = mix(HAZE, SKY, smoothstep(0.45, 1.15, p.y));
  color += vec3(0.5, 0.35, 0.12) / (1.0 + 30.0 * away * away);
  color += vec3(0.4, 0.3, 0.25) * smoothstep(-edge, edge, 0.1 - away);

  for (int i = 1; i <= RIDGES; i++) {
    float near = float(i) / float(RIDGES);
    float x = p.x * (1.3 - 0.8 * near) + 0.05 * time * near * near;
    float top = 0.56 - 0.6 * near + (0.4 + 0.5 * near) * ridge(x + 7.7 * near);
    vec3 rock = mix(vec3(0.95, 0.4, 0.5), ROCK, near);
    vec3 misty = mix(rock, HAZE, (top - p.y) * 1.6 * (1.0 - near));
    color = mix(color, misty, smoothstep(-edge, edge, top - p.y));
  }
  pixel = vec4(color, 1);
}
