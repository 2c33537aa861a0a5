// `softgl/playwright` and `softgl/puppeteer`.
import fs from 'node:fs';
import path from 'node:path';
import { checkOptions } from '../core/options.js';

/**
 * @param {any} target a page, or a Playwright browser context
 * @param {Partial<import('../core/options.js').Options>} [options] those of SoftGL.install
 */
export async function addSoftGL(target, options = {}) {
  checkOptions(options);
  // Inline, a frame is on its canvas before the browser next paints, whichever way the screenshot is taken.
  const settings = JSON.stringify({ ...options, mode: options.mode ?? 'always', workers: options.workers ?? 0 });
  // The page may call install too. The test's options win.
  const script = `${fs.readFileSync(path.join(__dirname, 'softgl.js'), 'utf8')}
    ;{
      const { install } = SoftGL;
      globalThis.SoftGL = Object.freeze({ ...SoftGL, install: (own) => install({ ...own, ...${settings} }) });
      SoftGL.install();
    }`;
  if (target?.addInitScript) await target.addInitScript({ content: script });
  else if (target?.evaluateOnNewDocument) await target.evaluateOnNewDocument(script);
  else throw new TypeError('SoftGL: addSoftGL takes a Playwright page or browser context, or a Puppeteer page');

  if (target.screenshot) {
    waitBeforeScreenshots(target);
  } else {
    target.pages().forEach(waitBeforeScreenshots);
    target.on('page', waitBeforeScreenshots);
  }
}

/** @param {any} page */
function waitBeforeScreenshots(page) {
  const screenshot = page.screenshot.bind(page);
  page.screenshot = async (/** @type {unknown[]} */ ...values) => {
    // A frame may go away meanwhile.
    await Promise.allSettled(
      page.frames().map((/** @type {any} */ frame) => frame.evaluate('globalThis.SoftGL?.idle()')),
    );
    return screenshot(...values);
  };
}
