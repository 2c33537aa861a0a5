// Writes target/site. It needs the bundle, and the hashes that ReferenceHashes has written.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import esbuild from 'esbuild';
import { PAGES, renderPage } from './pages.js';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
const SITE = 'target/site';
const DIST = '../browser-bridge/target/dist';

/** @param {string} file */
const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

/**
 * The licences of the packages that some files come from.
 *
 * @param {string[]} files
 */
function notices(files) {
  const folders = new Set(files.flatMap((file) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const sections = [...folders].sort().map((folder) => {
    const { name, version, license } = readJson(`${folder}/package.json`);
    const texts = fs.readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    return [`${name} ${version} (${license})`, ...texts.map((file) => fs.readFileSync(`${folder}/${file}`, 'utf8'))];
  });
  return sections.map((section) => section.join('\n\n')).join(`\n\n${'-'.repeat(80)}\n\n`);
}

fs.rmSync(SITE, { recursive: true, force: true });
const { metafile } = await esbuild.build({
  entryPoints: ['src/main/css/site.css', ...PAGES.map(({ name }) => `src/main/js/pages/${name}.js`)],
  absWorkingDir: process.cwd(),
  outdir: `${SITE}/assets`,
  entryNames: '[name]',
  bundle: true,
  splitting: true,
  format: 'esm',
  // Old enough that a browser which cannot run SoftGL can still say so.
  target: 'es2020',
  minify: true,
  metafile: true,
  loader: { '.woff2': 'file', '.glsl': 'text' },
  logLevel: 'warning',
});

for (const [from, to] of [
  [`${DIST}/softgl.js`, 'softgl.js'],
  [`${DIST}/softgl-debug.js`, 'softgl-debug.js'],
  [`${DIST}/softgl-loader.js`, 'softgl-loader.js'],
  ['../reference/scenes.js', 'reference-scenes.js'],
  ['../LICENSE', 'LICENSE.txt'],
  ['src/main/images', 'images'],
]) {
  fs.cpSync(from, path.join(SITE, to), { recursive: true });
}
fs.writeFileSync(`${SITE}/NOTICES.txt`, notices(Object.keys(metafile.inputs)));

const facts = {
  version: readJson(`${DIST}/package.json`).version,
  gzippedBytes: gzipSync(fs.readFileSync(`${DIST}/softgl.js`)).length,
  reference: readJson('target/reference-hashes.json'),
};
for (const page of PAGES) fs.writeFileSync(`${SITE}/${page.name}.html`, renderPage(page, facts));
