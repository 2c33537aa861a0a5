// Random programs with the features that the renderer's shortcuts look for. Their statements change `v`, near `uv`.

export const FLAT_SAMPLERS = 4;

const HEAD = `#version 300 es
precision highp float; precision highp int;
uniform int mode; uniform bool flag; uniform float gain; uniform vec4 place, weights[6];
layout(std140) uniform Block { vec4 tint; int count; };
uniform highp sampler2D image0, image1, image2, image3; uniform highp sampler2DShadow shadow;
uniform highp samplerCube cube; uniform highp sampler3D volume;
const float TAPS[8] = float[](.1, .7, -.3, .9, .2, -.8, .4, .6);
`;

const SWITCHES = ['flag', '!flag', 'mode == 1', 'mode != 0', 'gain > .5', 'count == 2', 'tint.x < .5'];
const TESTS = ['v.x > .5', 'uv.y < .4', 'fract(v.y * 3.) > .7', 'v.z > gain', 'uv.x > v.w'];

const ANYWHERE = [
  'v = v.yzwx * .7 + tint * .3;',
  'v.xy += sin(v.zw * 5. + gain) * .2;',
  'v.z = pow(abs(v.x), 1. + gain) + exp(-abs(v.w)) * .3;',
  'v.xyz = normalize(v.xyz + .3) * .6;',
  'v = mix(v, weights[int(v.x * 6.)], .4);',
  'v += textureLod(IMAGE, uv + v.xy * .05, gain * 2.) * .4;',
  'v = mix(v, texelFetch(IMAGE, ivec2(uv * vec2(textureSize(IMAGE, 0))), 0), .5);',
  '{ vec4 some[3] = vec4[](v, tint, uv.xyxy); some[mode].x += .2; v = some[int(v.y * 3.)]; }',
  'for (int k = 0; k < 3; k++) v = fract(v * 1.3 + cos(v.wxyz * 2. + atan(v.x, v.y + .1)) * .2);',
];

const IN_PIXELS = [
  'v = mix(v, texture(IMAGE, uv), .6);',
  'v = mix(v, texture(IMAGE, uv), .6);',
  'v = v * .5 + texture(IMAGE, uv + vec2(.01, 0)) * .25 + texture(IMAGE, uv - vec2(0, .013)) * .25;',
  'v = v * .5 + textureOffset(IMAGE, uv, ivec2(1, -2)) * .5;',
  'v = mix(v, texture(IMAGE, uv + (v.xy - .5) * .2), .5);',
  'v = mix(v, texelFetch(IMAGE, ivec2(gl_FragCoord.xy), 0), .5);',
  'v.xyz *= .5 + .5 * texture(shadow, vec3(uv, v.x));',
  'v = mix(v, texture(cube, v.xyz - .5), .3);',
  'v = mix(v, texture(volume, vec3(uv, v.x)), .3);',
  'v.xy += fwidth(v.zw) + dFdx(uv) * 9.;',
  'v += shade * .3 - own * .2;',
  'v.x += gl_FragCoord.z * .3 + (gl_FrontFacing ? .1 : 0.);',
];

const IN_LOOPS = [
  'v += weights[I] * TAPS[I] * .2;',
  'v += textureLod(IMAGE, uv + vec2(cos(float(I) * 2.4), sin(float(I) * 2.4)) * .02, 0.) * exp(-float(I) * gain) * .2;',
  'if (TEST) break;',
  'if (TEST) continue;',
];

function statements(chance, simple, depth, counter) {
  const inner = (index = counter) => statements(chance, simple, depth - 1, index);
  function statement() {
    const kind = chance.below(depth > 0 ? 9 : 5);
    if (kind < 5) return chance.pick(...(counter && kind < 2 ? IN_LOOPS : simple)).replace(/\bI\b/g, counter);
    if (kind < 8) {
      return `if (${chance.pick(...SWITCHES, ...SWITCHES, ...TESTS)}) { ${inner()} }${chance.oneIn(3) ? ` else { ${inner()} }` : ''}`;
    }
    const index = `i${depth}`;
    return `for (int ${index} = 0; ${index} < ${chance.pick(2, 5, 'count', 'mode + 1')}; ${index}++) { ${inner(index)} }`;
  }
  return chance
    .list(1 + chance.below(3), statement)
    .join('\n')
    .replace(/IMAGE/g, () => `image${chance.below(FLAT_SAMPLERS)}`)
    .replace(/TEST/g, () => chance.pick(...TESTS));
}

/** Shows the bits of four textures, so that none of their faults goes unseen. */
export const OVERLAY = [
  `${HEAD}void main() { gl_Position = vec4(gl_VertexID / 2 * 4 - 1, gl_VertexID % 2 * 4 - 1, 0, 1); }`,
  `${HEAD}out vec4 color;
  uint bitsOf(sampler2D image) {
    uvec4 bits = floatBitsToUint(texelFetch(image, ivec2(gl_FragCoord.xy), 0)) * uvec4(3, 5, 7, 11);
    return bits.x + bits.y + bits.z + bits.w;
  }
  void main() {
    uint sum = bitsOf(image0) + 3u * bitsOf(image1) + 5u * bitsOf(image2) + 7u * bitsOf(image3);
    color = vec4(vec3(uvec3(sum) % uvec3(61, 59, 53)) / 255., 0);
  }`,
];

/** `corner` is a vertex, and `instance` moves and scales it. */
export function vertexShader(chance, { fillsScreen, centroid }) {
  const position = fillsScreen
    ? 'vec4(corner.xy, place.z, 1)'
    : chance.pick('p', 'p * (1. + instance.w)', 'p * (1.2 + p.z * .5)', 'p + vec4(fract(v.xy) * .02, 0, 0)');
  return `${HEAD}layout(location = 0) in vec3 corner; layout(location = 1) in vec4 instance;
    out vec2 at; ${centroid} out vec4 shade; flat out vec4 own;
    void main() {
      vec2 uv = corner.xy * .5 + .5; vec4 v = fract(instance + corner.xyzx);
      ${chance.oneIn(2) ? statements(chance, ANYWHERE, 1) : ''}
      vec4 p = vec4((corner.xy * instance.w + instance.xy) * place.w + place.xy, corner.z * .3 + instance.z + place.z, 1);
      gl_Position = ${position}; gl_PointSize = 1. + 9. * gain;
      at = uv; shade = ${chance.pick('v', 'instance', 'corner.xyzx * v')}; own = instance.yzwx;
    }`;
}

export function fragmentShader(chance, { centroid }) {
  const extras = [
    chance.oneIn(4) ? 'if (fract(v.x * 2. + uv.y) > .8) discard;' : '',
    chance.oneIn(10) ? 'if (flag) { color = other = v; return; }' : '',
    chance.oneIn(10) ? 'gl_FragDepth = gl_FragCoord.z + v.y * .05;' : '',
  ];
  const simple = [...IN_PIXELS, ...ANYWHERE, ...extras.filter(Boolean)];
  return `${HEAD}in vec2 at; ${centroid} in vec4 shade; flat in vec4 own;
    layout(location = 0) out vec4 color; layout(location = 1) out vec4 other;
    void main() {
      vec2 uv = at; vec4 v = ${chance.pick('shade', 'uv.xyxy', 'tint', 'texture(image0, uv)')};
      ${extras[0]}
      ${statements(chance, simple, chance.below(3))}
      ${chance.oneIn(2) ? statements(chance, simple, 2) : ''}
      ${extras[2]}
      color = ${chance.pick('fract(v)', 'vec4(fract(v.xyz), 1)', 'v')}; other = v.wzyx;
    }`;
}
