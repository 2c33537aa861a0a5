// Without a #version line, this is GLSL ES 1.00, as in WebGL 1.
precision highp float;

uniform float time;
uniform vec2 resolution;
uniform vec2 pointer;

void main() {
  vec2 p = (gl_FragCoord.xy - pointer * resolution) / resolution.y;
  float wave = 0.5 + 0.5 * sin(40.0 * length(p) - 3.0 * time);
  vec3 color = mix(vec3(1, 0.7, 0.35), vec3(0.9, 0.15, 0.5), 1.5 * length(p));
  gl_FragColor = vec4(color * (0.35 + 0.65 * wave), 1);
}
