// A page's init scripts do not reach its popups, and the event `popup` comes after their first scripts have run.
import { installScript, popupScript } from './script.js';

/** The Playwright contexts that have the script for popups. */
const contexts = new WeakSet();
/** @type {WeakMap<object, Promise<Map<string, string>>>} for a Puppeteer browser, each page's settings by its id */
const browsers = new WeakMap();

/**
 * Only a script of the whole context is early enough, so the popups of the context's other pages get SoftGL too.
 *
 * @type {(page: any, settings: string) => Promise<void>}
 */
export async function reachPlaywrightPopups(page, settings) {
  const context = page.context();
  if (contexts.has(context)) return;
  contexts.add(context);
  await context.addInitScript({ content: popupScript(settings) });
}

/** @type {(page: any, settings: string) => Promise<void>} */
export async function reachPuppeteerPopups(page, settings) {
  // Firefox has no such protocol.
  const session = await page.createCDPSession().catch(() => undefined);
  if (!session) return;
  const { targetInfo } = await session.send('Target.getTargetInfo');
  await session.detach();
  const browser = page.browser();
  if (!browsers.has(browser)) browsers.set(browser, holdNewPages(browser));
  (await browsers.get(browser))?.set(targetInfo.targetId, settings);
}

/**
 * Has Chromium hold each new page until it has been looked at here, and given its opener's script.
 *
 * @param {any} browser
 */
async function holdNewPages(browser) {
  /** @type {Map<string, string>} */
  const targets = new Map();
  const root = await browser.target().createCDPSession();
  root.on('Target.attachedToTarget', (/** @type {any} */ { sessionId, targetInfo, waitingForDebugger }) => {
    const session = root.connection().session(sessionId);
    const settings = waitingForDebugger && targets.get(targetInfo.openerId);
    if (settings) targets.set(targetInfo.targetId, settings);
    const script = settings && { source: installScript(settings, '??='), runImmediately: true };
    // A page that is held may not answer, and a popup may close at once.
    Promise.allSettled([
      ...(script ? [session.send('Page.enable'), session.send('Page.addScriptToEvaluateOnNewDocument', script)] : []),
      session.send('Runtime.runIfWaitingForDebugger'),
    ]);
  });
  root.on('Target.detachedFromTarget', (/** @type {any} */ { targetId }) => targets.delete(targetId));
  const filter = [{ type: 'page' }];
  await root.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: true, flatten: true, filter });
  return targets;
}
