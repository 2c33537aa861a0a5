#version 300 es
// It looks right here, but two lines are undefined in GLSL.
// Click a pixel to see what each line made of it.
precision highp float;
uniform float time;
uniform vec2 resolution;
out vec4 pixel;

void main() {
  vec2 p = 2. * gl_FragCoord.xy - resolution;
  p /= .8 * resolution.y;
  float inside = step(length(p), 1.);
  vec3 normal = vec3(p, sqrt(max(1. - dot(p, p), 0.)));
  vec3 light = normalize(vec3(sin(time), .6, .5));
  float facing = dot(normal, light);
  float shine = pow(facing, 40.5);
  vec3 ball = vec3(.9, .2, .4) * (.55 + .45 * facing);
  vec3 color;
  color += mix(vec3(.08, .06, .12), ball + shine, inside);
  pixel = vec4(color, 1);
}
