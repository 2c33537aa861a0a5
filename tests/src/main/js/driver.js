// Lets JUnit drive browsers: a request is a line of JSON on stdin, and its reply a line on stdout. See Driver.java.
import readline from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { MissingBrowser, close, findBrowser, launch, within } from './browsers.js';
import { bundle } from './pages.js';
import { askUndrivenFirefox } from './undriven-firefox.js';

const TIMEOUT_SECONDS = 120;

/** @type {Map<string, import('puppeteer-core').Browser>} */
const browsers = new Map();
/** @type {{ page: any, messages: string[] }[]} */
const tabs = [];

/** @type {Record<string, (...values: any[]) => unknown>} */
const OPERATIONS = {
  bundle,
  find: findBrowser,
  askUndrivenFirefox,
  async open(/** @type {string} */ kind) {
    const known = browsers.get(kind);
    const browser = known?.connected ? known : await launch(kind);
    browsers.set(kind, browser);
    const page = await browser.newPage();
    /** @type {string[]} */
    const messages = [];
    page.on('console', (message) => messages.push(`${message.type()}: ${message.text()}`));
    page.on('pageerror', (error) => messages.push(`error: uncaught ${error}`));
    return tabs.push({ page, messages }) - 1;
  },
  /** Stops the browser's processes for a while, as a sleeping machine would. Puppeteer makes them a group of their own. */
  async freeze(/** @type {string} */ kind, /** @type {number} */ millis) {
    const group = -Number(browsers.get(kind)?.process()?.pid);
    process.kill(group, 'SIGSTOP');
    await sleep(millis);
    process.kill(group, 'SIGCONT');
  },
  messages: (/** @type {number} */ tab) => tabs[tab].messages.splice(0),
  async call(/** @type {number} */ tab, /** @type {string} */ member, /** @type {unknown[]} */ values) {
    const [name, owner] = member.split('.').reverse();
    const { page } = tabs[tab];
    const result = await (owner ? page[owner] : page)[name](...values);
    // Only plain data can go back.
    return typeof result !== 'object' || name === 'evaluate' || name === 'metrics' ? result : null;
  },
};

for await (const line of readline.createInterface({ input: process.stdin })) {
  const [operation, ...values] = JSON.parse(line);
  let reply;
  try {
    reply = { value: (await within(TIMEOUT_SECONDS, Promise.resolve(OPERATIONS[operation](...values)))) ?? null };
  } catch (error) {
    reply = { [error instanceof MissingBrowser ? 'missing' : 'error']: /** @type {Error} */ (error).message };
  }
  console.log(JSON.stringify(reply));
}
await Promise.all([...browsers.values()].map(close));
