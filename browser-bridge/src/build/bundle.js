// Builds target/dist, the npm package, from the Java module and the JavaScript sources. Run by Maven in browser-bridge.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import esbuild from 'esbuild';
import { pack } from '../main/js/core/packing.js';
import { padForV8 } from '../main/js/core/padding.js';
import { checkRuntimeImports, importNames, memoryFlagsOffset } from './module.js';
import { shrink } from './shrink.js';

const DIST = 'target/dist';
const ENTRIES = 'src/main/js/entries';

const { values } = parseArgs({ options: { strip: { type: 'string', default: 'true' } } });
const manifest = JSON.parse(fs.readFileSync('../package.json', 'utf8'));

/** @type {esbuild.BuildOptions} */
const COMMON = { bundle: true, minify: values.strip === 'true', target: 'es2022', logLevel: 'warning' };
COMMON.alias = { 'softgl:extensions': './target/generated/js/extensions.js' };

const worker = await esbuild.build({ ...COMMON, entryPoints: ['../worker/src/main/js/entry.js'], write: false });
const helper = await esbuild.build({
  ...COMMON,
  entryPoints: ['src/main/js/node/helper-thread.js'],
  platform: 'node',
  write: false,
});

/** @type {(code: Buffer, expressions: Record<string, string>) => void} those that differ by entry; one that is left out is `undefined` */
const embed = (code, { packedModule, ownSource, prelude, preludeSource, preludeStart }) =>
  fs.writeFileSync(
    'target/generated/js/embedded.js',
    `export const version = ${JSON.stringify(manifest.version)};
export const packedModule = () => ${packedModule};
export const ownSource = () => ${ownSource};
export const prelude = ${prelude};
export const preludeSource = () => ${preludeSource};
export const preludeStart = ${preludeStart};
export const hasChecks = ${'debugging' in importNames(code)};
export const memoryFlagsOffset = ${memoryFlagsOffset(code)};
export const importNames = ${JSON.stringify(importNames(code))};
export const workerScript = ${JSON.stringify(worker.outputFiles[0].text)};
export const helperScript = ${JSON.stringify(helper.outputFiles[0].text)};
export const oldestNode = ${JSON.stringify(manifest.engines.node.replace('>=', ''))};
`,
  );

/** @type {esbuild.BuildOptions} */
const WITH_MODULE = {
  ...COMMON,
  alias: {
    ...COMMON.alias,
    'softgl:bindings': './target/generated/js/bindings.js',
    'softgl:embedded': './target/generated/js/embedded.js',
    'softgl:idl': './src/main/js/idl/index.js',
  },
  banner: { js: `/*! SoftGL ${manifest.version} | Apache-2.0 */` },
};

/** A classic script's own `const URL = …` hides the global from every other script. */
const UNSHADOWED = Object.fromEntries(['URL', 'Blob', 'Worker', 'Request'].map((name) => [name, `globalThis.${name}`]));

/**
 * An entry as a function expression, whose source can be called again in a worker of the page's.
 *
 * @type {(entry: string, name: string) => Promise<string>}
 */
async function buildFunction(entry, name) {
  const options = { ...WITH_MODULE, banner: {}, define: UNSHADOWED, entryPoints: [path.join(ENTRIES, entry)] };
  const { outputFiles } = await esbuild.build({ ...options, write: false });
  return `(function ${name}(softglArgument){${outputFiles[0].text}})`;
}

/** @type {(entry: string, output: string, options: esbuild.BuildOptions) => Promise<unknown>} */
const build = (entry, output, options) =>
  esbuild.build({ ...options, entryPoints: [path.join(ENTRIES, entry)], outfile: path.join(DIST, output) });

/**
 * Writes the classic script and the ES module that carry one of the two Java modules, and leaves that one embedded.
 *
 * @type {(module: string, script: string, esModule: string) => Promise<void>}
 */
async function buildForBrowsers(module, script, esModule) {
  const code = Buffer.from(padForV8(fs.readFileSync(`target/wasm/${module}`)));
  checkRuntimeImports(code);
  embed(code, { preludeSource: '`(${softglPrelude})`', preludeStart: 'softglArgument' });
  const preludeSource = JSON.stringify(await buildFunction('prelude.js', 'softglPrelude'));

  // softgl.js knows its source by printing itself. A bundler would rewrite it, so the other entries have its text, with a
  // gap for the module that they have already.
  const GAP = 'SOFTGL_PACKED_MODULE';
  const packedModule = `(${JSON.stringify(pack(code))})`;
  embed(code, { packedModule: GAP, preludeSource, ownSource: '`(${softglBundle})`', prelude: 'softglArgument' });
  const halves = (await buildFunction('script.js', 'softglBundle')).split(GAP);
  const ownSource = `${JSON.stringify(halves)}.join('(' + JSON.stringify(packedModule()) + ')')`;
  embed(code, { packedModule, preludeSource, ownSource });

  fs.writeFileSync(path.join(DIST, script), `${WITH_MODULE.banner?.js}\n${halves.join(packedModule)}();\n`);
  await build('module.js', esModule, { ...WITH_MODULE, format: 'esm' });
}

fs.rmSync(DIST, { recursive: true, force: true });
fs.cpSync('src/main/package', DIST, { recursive: true });
fs.copyFileSync('../LICENSE', path.join(DIST, 'LICENSE'));
if (values.strip === 'true') shrink('target/wasm/softgl.wasm', 'target/wasm/softgl-small.wasm');
await buildForBrowsers(values.strip === 'true' ? 'softgl-small.wasm' : 'softgl-debug.wasm', 'softgl.js', 'index.js');
// Last, since Node gets the module with checks too.
await buildForBrowsers('softgl-debug.wasm', 'softgl-debug.js', 'debug.js');
await Promise.all([
  build('loader.js', 'softgl-loader.js', { ...COMMON, minify: true }),
  build('node.js', 'node.cjs', {
    ...WITH_MODULE,
    platform: 'node',
    // Node prints the whole line that an uncaught error came from.
    lineLimit: 120,
    footer: { js: 'module.exports = Object.assign(module.exports.default, module.exports);' },
  }),
  build('automation.js', 'automation.cjs', { ...COMMON, platform: 'node', minify: false }),
]);

// The root's manifest serves an install from git. The package's is the same, seen from this folder.
const fields = Object.entries(manifest).filter(
  ([key]) => !['files', 'imports', 'scripts', 'devDependencies'].includes(key),
);
const published = JSON.stringify(Object.fromEntries(fields), null, 2);
fs.writeFileSync(path.join(DIST, 'package.json'), `${published.replaceAll(`browser-bridge/${DIST}/`, '')}\n`);
