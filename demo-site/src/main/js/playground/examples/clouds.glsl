#version 300 es
// Turn on phone precision, and this falls apart.
// Change mediump to highp, and it holds.
precision mediump float;
uniform float time;
uniform vec2 resolution;
out vec4 pixel;

float hash(vec2 cell) {
  float angle = dot(cell, vec2(12.9898, 78.233));
  return fract(sin(angle) * 43758.5453);
}

float noise(vec2 p) {
  vec2 cell = floor(p);
  vec2 s = smoothstep(0., 1., fract(p));
  float low = mix(hash(cell), hash(cell + vec2(1, 0)), s.x);
  float high = mix(hash(cell + vec2(0, 1)), hash(cell + 1.), s.x);
  return mix(low, high, s.y);
}

void main() {
  vec2 uv = gl_FragCoord.xy / resolution.y;
  vec2 p = uv * vec2(3, 5) + vec2(.3 * time, 0);
  float cloud = 0.;
  for (float size = 1.; size < 20.; size *= 2.) {
    cloud += noise(p * size) * .5 / size;
  }
  vec3 sky = mix(vec3(.98, .6, .5), vec3(.2, .25, .6), uv.y);
  float cover = smoothstep(.4, .8, cloud);
  pixel = vec4(mix(sky, vec3(1, .95, .9), cover), 1);
}
