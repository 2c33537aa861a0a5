// HtmlUnit has neither modules nor classes, so the page's script is bundled and compiled to ES5.
// Usage: node page/build.mjs
import fs from 'node:fs';
import { transformSync } from '@swc/core';
import { buildSync } from 'esbuild';

const [bundle] = buildSync({ entryPoints: ['page/cube.mjs'], bundle: true, write: false }).outputFiles;
fs.mkdirSync('target', { recursive: true });
fs.writeFileSync('target/cube.js', transformSync(bundle.text, { jsc: { target: 'es5' }, isModule: false }).code);
