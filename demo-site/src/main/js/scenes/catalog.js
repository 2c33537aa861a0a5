// The scenes of the gallery. Each is the file of its name in this folder.

/**
 * @typedef {object} Scene
 * @property {WebGLRenderingContext | WebGL2RenderingContext} gl
 * @property {(seconds: number) => void} frame draws the picture of a moment, whatever was drawn before
 * @property {() => void} [dispose]
 */

/** @typedef {(canvas: HTMLCanvasElement, attributes?: { antialias?: boolean }) => Scene | Promise<Scene>} Start */

/**
 * @typedef {object} Entry
 * @property {string} name
 * @property {string} title
 * @property {string} tool
 * @property {string} summary
 * @property {number} width at which it opens
 * @property {boolean} antialias
 * @property {() => Promise<{ default: Start }>} load
 */

/** @type {Entry[]} */
export const SHOWCASE = [
  {
    name: 'island',
    title: 'Island',
    tool: 'three.js',
    summary: 'Current three.js, as it comes from npm: instanced meshes, and a shadow map drawn anew each frame.',
    width: 960,
    antialias: true,
    load: () => import('./island.js'),
  },
  {
    name: 'shoal',
    title: 'Shoal',
    tool: 'PixiJS',
    summary: 'Four thousand tinted, blended sprites, batched by PixiJS on WebGL 1.',
    width: 960,
    antialias: false,
    load: () => import('./shoal.js'),
  },
  {
    name: 'pearls',
    title: 'Pearls',
    tool: 'Ray marcher',
    summary: 'One triangle and one fragment shader: a distance field with a thin-film sheen.',
    width: 640,
    antialias: false,
    load: () => import('./pearls.js'),
  },
  {
    name: 'walks',
    title: 'Random walks',
    tool: 'Chart',
    summary: 'A line chart of 100,000 points. All of them move in every frame.',
    width: 960,
    antialias: false,
    load: () => import('./walks.js'),
  },
  {
    name: 'dahlia',
    title: 'Dahlia',
    tool: 'WebGL 2',
    summary: 'Two hundred instances of one flat grid, which the vertex shader bends into petals.',
    width: 960,
    antialias: true,
    load: () => import('./dahlia.js'),
  },
];

/** @type {Entry[]} */
export const FIRST_STEPS = [
  {
    name: 'point',
    title: 'Point',
    summary: 'The smallest WebGL program: one vertex, no buffer.',
    load: () => import('./point.js'),
  },
  {
    name: 'triangle',
    title: 'Triangle',
    summary: 'Three vertices from a buffer, their colours interpolated between them.',
    load: () => import('./triangle.js'),
  },
  {
    name: 'texture',
    title: 'Texture',
    summary: 'A 2D canvas as a repeating texture, with mipmaps, in perspective.',
    load: () => import('./texture.js'),
  },
  {
    name: 'cube',
    title: 'Lit cube',
    summary: 'Indexed triangles, a depth test, and a light worked out for each pixel.',
    load: () => import('./cube.js'),
  },
  {
    name: 'polygon-offset',
    title: 'Polygon offset',
    summary:
      'A label lies in the plane of each card. On the left they fight for depth; on the right an offset settles it.',
    load: () => import('./polygon-offset.js'),
  },
].map((entry) => ({ ...entry, tool: 'WebGL 1', width: 960, antialias: entry.name !== 'texture' }));

export const SCENES = [...SHOWCASE, ...FIRST_STEPS];
