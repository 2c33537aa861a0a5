// `softgl/playwright` and `softgl/puppeteer`.
import { setTimeout } from 'node:timers/promises';
import { reachPlaywrightPopups, reachPuppeteerPopups } from '../automation/popups.js';
import { IS_INSTALLED, installScript } from '../automation/script.js';
import { checkOptions } from '../core/options.js';

/** A frame that takes longer to answer is stuck, as behind a dialog, and the test goes on without it. */
const PATIENCE_MILLIS = 20_000;
/** The warnings of a page where something runs without SoftGL. */
const IS_ABSENT = /^SoftGL (could not be added|cannot run)/;

/** @type {WeakMap<object, string>} the settings that each target was last given, as JSON */
const added = new WeakMap();
/** @type {WeakSet<object>} */
const watched = new WeakSet();
/** @type {Set<string>} the warnings that have been passed on */
const told = new Set();

/**
 * @param {any} target a page, or a Playwright browser context
 * @param {Partial<import('../core/options.js').Options>} [options] those of SoftGL.install
 */
export async function addSoftGL(target, options = {}) {
  checkOptions(options);
  if (!target?.addInitScript && !target?.evaluateOnNewDocument) {
    throw new TypeError('SoftGL: addSoftGL takes a Playwright page or browser context, or a Puppeteer page');
  }
  // Inline, a frame is on its canvas before the browser next paints, whichever way the screenshot is taken.
  await add(target, JSON.stringify({ ...options, mode: options.mode ?? 'always', workers: options.workers ?? 0 }));
}

/** @type {(target: any, settings: string) => Promise<void>} */
async function add(target, settings) {
  if (added.get(target) === settings) return;
  const isPage = Boolean(target.screenshot);
  if (!added.has(target)) {
    // A popup may close before this is done.
    if (isPage)
      target.on('popup', (/** @type {any} */ popup) => add(popup, added.get(target) ?? settings).catch(() => {}));
    else target.on('page', (/** @type {any} */ page) => watch(page, target));
  }
  added.set(target, settings);
  const pages = isPage ? [target] : target.pages();
  for (const page of pages) watch(page, target);

  const script = installScript(settings);
  await (target.addInitScript ? target.addInitScript({ content: script }) : target.evaluateOnNewDocument(script));
  if (isPage) await (target.addInitScript ? reachPlaywrightPopups : reachPuppeteerPopups)(target, settings);
  // setContent writes into the document that is there already.
  await Promise.all(pages.map((/** @type {any} */ page) => evaluateInFrames(page, script)));
}

/**
 * For the fixture: resolves when what a page has drawn is on its canvases.
 *
 * @param {any} page
 */
export const awaitFrames = (page) => evaluateInFrames(page, 'globalThis.SoftGL?.idle()');

/** @type {(page: any, target: object) => void} */
function watch(page, target) {
  if (watched.has(page)) return;
  watched.add(page);
  // Nobody reads the console of a page under test.
  page.on('console', (/** @type {any} */ message) => {
    const text = message.text();
    if (!IS_ABSENT.test(text) || told.has(text)) return;
    told.add(text);
    console.warn(text);
  });
  // Playwright's init scripts miss a sandboxed srcdoc frame, which Chromium puts in a process of its own.
  page.on('framenavigated', async (/** @type {any} */ frame) => {
    if (frame.url() !== 'about:srcdoc' || (await frame.evaluate(IS_INSTALLED).catch(() => true))) return;
    await frame.evaluate(installScript(`${added.get(page) ?? added.get(target)}`)).catch(() => {});
  });
  const screenshot = page.screenshot.bind(page);
  page.screenshot = async (/** @type {unknown[]} */ ...values) => {
    await awaitFrames(page);
    return screenshot(...values);
  };
}

/** @type {(page: any, script: string) => Promise<void>} */
async function evaluateInFrames(page, script) {
  // A lazy frame has no URL, and nothing to evaluate in until it loads. Any frame may go away meanwhile.
  const frames = page.frames().filter((/** @type {any} */ frame) => frame.url() !== '');
  const answers = Promise.allSettled(frames.map((/** @type {any} */ frame) => frame.evaluate(script)));
  await Promise.race([answers, setTimeout(PATIENCE_MILLIS, undefined, { ref: false })]);
}
