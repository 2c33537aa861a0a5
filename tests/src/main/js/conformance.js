// Runs the Khronos WebGL conformance suite, unmodified, from a checkout of KhronosGroup/WebGL.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { close, launch, within } from './browsers.js';
import { ISOLATION_HEADERS, serve, softglScript } from './pages.js';

const USAGE = `usage: npm run conformance -- CHECKOUT [options]
  --webgl 1|2          suite 1.0.4 or 2.0.1 (1)
  --only REGEX         the pages whose path matches
  --every N            every Nth of those
  --browser NAME       chromium or firefox with SoftGL, or swiftshader or llvmpipe to compare (chromium)
  --workers N          passed to SoftGL.install
  --isolated           serve pages cross-origin isolated
  --timeout S          seconds a page (120)
  --out FILE           write a row a page: path, result, checks, milliseconds, first failure
  --resume             skip the pages that FILE has already
  --verbose            print every failed check and the console
  --min-percent P      fail below this share of pages (100)`;

/** @type {Record<string, string>} */
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.gif': 'image/gif',
  '.svg': 'image/svg+xml',
  '.mp4': 'video/mp4',
  '.webm': 'video/webm',
  '.wasm': 'application/wasm',
};

const { values: args, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    webgl: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    every: { type: 'string', default: '1' },
    browser: { type: 'string', default: 'chromium' },
    workers: { type: 'string' },
    isolated: { type: 'boolean', default: false },
    timeout: { type: 'string', default: '120' },
    out: { type: 'string' },
    resume: { type: 'boolean', default: false },
    verbose: { type: 'boolean', default: false },
    'min-percent': { type: 'string', default: '100' },
  },
});

const suite =
  positionals
    .flatMap((folder) => [folder, path.join(folder, 'sdk/tests')])
    .find((folder) => fs.existsSync(path.join(folder, '00_test_list.txt'))) ?? '';
if (!suite) {
  console.error(USAGE);
  process.exit(2);
}
const suiteVersion = args.webgl === '1' ? '1.0.4' : '2.0.1';
const usesSoftGL = args.browser === 'chromium' || args.browser === 'firefox';
const shim = usesSoftGL ? softglScript(args.workers === undefined ? {} : { workers: Number(args.workers) }) : '';

/**
 * The pages of a list file. An entry's range of versions replaces the one that it inherits.
 *
 * @param {string} list
 * @returns {string[]}
 */
function listPages(list, inherited = { min: '1.0', max: '9' }) {
  const entries = fs.readFileSync(path.join(suite, list), 'utf8').split('\n');
  return entries.flatMap((entry) => {
    const words = entry.trim().split(/\s+/);
    if (/^(\/\/|#|;|$)/.test(words[0])) return [];
    const option = (/** @type {string} */ name) => (words.includes(name) ? words[words.indexOf(name) + 1] : undefined);
    const range = { min: option('--min-version') ?? inherited.min, max: option('--max-version') ?? inherited.max };
    const file = path.posix.join(path.posix.dirname(list), words[words.length - 1]);
    if (file.endsWith('.txt')) return listPages(file, range);
    return range.min <= suiteVersion && suiteVersion <= range.max ? [file] : [];
  });
}

/** @type {Parameters<typeof serve>[0]} */
function respond(url) {
  const file = path.join(suite, path.posix.normalize(decodeURIComponent(url.pathname)));
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
  return { type: TYPES[path.extname(file)] ?? 'text/plain', body: fs.readFileSync(file) };
}

/** @typedef {{ passed: number, failures: string[] }} Result */

/** Runs in the page. The suite reports to window.parent.webglTestHarness. */
function installHarness() {
  if (window !== window.top) return;
  /** @type {Result} */
  const result = { passed: 0, failures: [] };
  const conformanceResult = new Promise((resolve) => {
    const webglTestHarness = {
      /** @type {(url: string, success: boolean, message: unknown) => unknown} */
      reportResults: (url, success, message) =>
        success ? result.passed++ : result.failures.length < 50 && result.failures.push(String(message)),
      notifyFinished: () => resolve(result),
    };
    Object.assign(window, { webglTestHarness });
    // Some pages throw on purpose and go on.
    addEventListener('error', ({ message }) =>
      setTimeout(() => resolve({ ...result, failures: [...result.failures, message] }), 3000),
    );
  });
  Object.assign(window, { conformanceResult });
}

/** @type {(browser: import('puppeteer-core').Browser, url: string) => Promise<Result>} */
async function runPage(browser, url) {
  const page = await browser.newPage();
  if (args.verbose)
    page.on('console', (message) => message.type() !== 'log' && console.log(`  console: ${message.text()}`));
  if (shim) await page.evaluateOnNewDocument(shim);
  await page.evaluateOnNewDocument(installHarness);
  await page.goto(url, { waitUntil: 'domcontentloaded', timeout: 0 });
  const result = /** @type {Result} */ (await page.evaluate('conformanceResult'));
  await page.close();
  return result;
}

const pages = listPages('00_test_list.txt')
  .filter((page) => new RegExp(args.only).test(page))
  .filter((_, index) => index % Number(args.every) === 0);
if (args.out && !(args.resume && fs.existsSync(args.out))) fs.writeFileSync(args.out, '');
const rows = args.out ? fs.readFileSync(args.out, 'utf8').split('\n') : [];
const statuses = new Map(rows.map((row) => /** @type {[string, string]} */ (row.split('\t', 2))));
const origin = await serve(respond, args.isolated ? ISOLATION_HEADERS : {});
let browser = await launch(args.browser);

for (const page of pages.filter((page) => !statuses.has(page))) {
  const start = Date.now();
  const url = `${origin}/${page}?webglVersion=${args.webgl}&quiet=1`;
  const { passed, failures } = await within(Number(args.timeout), runPage(browser, url)).catch(async (error) => {
    await close(browser);
    browser = await launch(args.browser);
    return { passed: 0, failures: [String(error.message)] };
  });
  const messages = failures.map((message) => message.replace(/\s+/g, ' ').slice(0, 200));
  const status = failures.length === 0 && passed > 0 ? 'pass' : 'fail';
  statuses.set(page, status);
  if (status === 'fail')
    console.log(`FAIL ${page}: ${args.verbose ? messages.join('\n  ') : (messages[0] ?? 'no checks')}`);
  if (args.out)
    fs.appendFileSync(args.out, `${[page, status, passed, Date.now() - start, messages[0] ?? ''].join('\t')}\n`);
}

await close(browser);
const passed = pages.filter((page) => statuses.get(page) === 'pass').length;
const percent = (100 * passed) / pages.length;
console.log(`WebGL ${args.webgl}, ${args.browser}: ${passed} of ${pages.length} pages pass (${percent.toFixed(1)}%)`);
process.exit(percent >= Number(args['min-percent']) ? 0 : 1);
