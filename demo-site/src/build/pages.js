// Fills the templates of src/main/html.
import fs from 'node:fs';
import { VISIBLE_LEVELS } from '../main/js/compare/difference.js';
import { FIRST_STEPS, SCENES, SHOWCASE } from '../main/js/scenes/catalog.js';
import { highlight, highlightSnippets } from './highlight.js';

/** @typedef {import('../main/js/scenes/catalog.js').Entry} Entry */

/**
 * @typedef {object} Facts What the build has found out.
 * @property {string} version
 * @property {number} gzippedBytes
 * @property {{ host: string, hashes: Record<string, string> }} reference
 */

export const PAGES = [
  { name: 'index', label: '', description: 'WebGL 1 and 2 on the CPU: one script tag, the same pixels everywhere.' },
  { name: 'gallery', label: 'Gallery', description: 'three.js, PixiJS and plain WebGL, drawn without a GPU.' },
  { name: 'playground', label: 'Playground', description: 'Edit a GLSL shader and watch the CPU draw it.' },
  { name: 'compare', label: 'Side by side', description: "SoftGL beside your browser's own WebGL." },
  {
    name: 'determinism',
    label: 'Determinism',
    description: 'Check that your browser draws the bytes that a JVM drew.',
  },
];

/** @param {string} path */
const read = (path) => fs.readFileSync(new URL(`../main/${path}`, import.meta.url), 'utf8');

/** @type {(template: string, values: Record<string, string | number | string[]>) => string} */
function fill(template, values) {
  return highlightSnippets(read(`html/${template}.html`)).replace(/{{(\w+)}}/g, (_, key) => {
    if (!(key in values)) throw new Error(`${template}.html asks for the unknown value ${key}`);
    return [values[key]].flat().join('\n');
  });
}

/** @type {(page: string) => (entry: Entry) => string} */
const card =
  (page) =>
  ({ name, title, tool }) =>
    `<a class="card" id="link-${name}" href="${page}#${name}">
      <img src="images/${name}.webp" alt="" width="640" height="360">
      <span><b>${title}</b> <small>${tool}</small></span></a>`;

/** @param {string} name */
const listing = (name) => `<pre tabindex="0"><code>${highlight(read(`js/scenes/${name}.js`), 'js')}</code></pre>`;

/** @param {Entry} entry */
const source = ({ name }) =>
  `<section class="panel listing" id="source-${name}" hidden>
    <h2>${name}.js <span>the code that runs above</span></h2>${listing(name)}</section>`;

/** @param {[string, string]} scene */
function proof([name, hash]) {
  const words = name.replace('webgl2-', 'WebGL 2: ').replace('nan-', 'NaN ').replaceAll('-', ' ');
  const title = words[0].toUpperCase() + words.slice(1);
  return `<li class="panel">
    <canvas id="picture-${name}" width="128" height="128" role="img" aria-label="${title}"></canvas>
    <div><h2>${title}</h2>
    <dl><dt>JVM</dt><dd id="jvm-${name}" title="${hash}">${hash}</dd><dt>Here</dt><dd id="here-${name}">–</dd></dl>
    <span id="result-${name}"></span></div></li>`;
}

/** @type {(page: typeof PAGES[0], facts: Facts) => string} */
export function renderPage({ name, label, description }, { version, gzippedBytes, reference }) {
  const content = fill(name, {
    meter: read('html/meter.html'),
    size: Math.round(gzippedBytes / 1000),
    teasers: SHOWCASE.slice(0, 4).map(card('gallery.html')),
    showcase: SHOWCASE.map(card('')),
    firstSteps: FIRST_STEPS.map(card('')),
    sources: SCENES.map(source),
    kit: listing('kit'),
    options: SCENES.map((scene) => `<option value="${scene.name}">${scene.title}</option>`),
    visibleLevels: VISIBLE_LEVELS,
    proofs: Object.entries(reference.hashes).map(proof),
    host: reference.host,
  });
  const navigation = PAGES.filter((page) => page.label).map(
    (page) => `<a href="${page.name}.html"${page.name === name ? ' aria-current="page"' : ''}>${page.label}</a>`,
  );
  const title = label ? `${label} · SoftGL` : 'SoftGL: WebGL without a GPU';
  const bundle = name === 'gallery' || name === 'playground' ? 'softgl-debug.js' : 'softgl.js';
  return fill('layout', { bundle, name, title, description, navigation, content, version });
}
