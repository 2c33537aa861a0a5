// Finds and starts the browsers that the tests, the benchmark and the conformance runner drive.
import fs from 'node:fs';
import path from 'node:path';
import puppeteer from 'puppeteer-core';
import { launchWebKit } from './webkit.js';

const CHROMIUM = {
  variable: 'CHROMIUM',
  commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
  places: [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ],
  debian: 'chromium',
};

const FIREFOX = {
  variable: 'FIREFOX',
  commands: ['firefox-esr', 'firefox'],
  places: ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'],
  debian: 'firefox-esr',
};

/** @type {Record<string, typeof CHROMIUM | undefined>} */
const OTHER_PROGRAMS = {
  firefox: FIREFOX,
  webkit: { variable: 'WEBKIT_DRIVER', commands: ['WebKitWebDriver'], places: [], debian: 'webkit2gtk-driver' },
  xvfb: { variable: 'XVFB', commands: ['Xvfb'], places: [], debian: 'xvfb' },
};

/** @type {Record<string, string[]>} */
const CHROMIUM_FLAGS = {
  // With both flags Chromium has no WebGL at all, on an OffscreenCanvas neither.
  chromium: ['--disable-gpu', '--disable-software-rasterizer'],
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  llvmpipe: ['--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu'],
};

export const FIREFOX_PREFERENCES = {
  'webgl.disabled': true,
  'network.dns.disabled': true,
  'media.autoplay.default': 0,
  'dom.testing.testutils.enabled': true,
};

export class MissingBrowser extends Error {}

/** @param {string} kind */
export function findBrowser(kind) {
  const { variable, commands, places, debian } = OTHER_PROGRAMS[kind] ?? CHROMIUM;
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  const named = process.env[variable];
  const found = (named ? [named] : [...onPath, ...places]).find((file) => fs.existsSync(file));
  if (found) return found;
  throw new MissingBrowser(
    `${commands[0]} was not found. Install it (Debian: apt-get install ${debian}), or set ${variable} to its path.`,
  );
}

/**
 * @param {string} kind chromium, firefox or webkit, which have no WebGL; or swiftshader or llvmpipe, in Chromium
 * @returns {Promise<import('puppeteer-core').Browser>}
 */
export function launch(kind) {
  if (kind === 'webkit') return /** @type {any} */ (launchWebKit(findBrowser(kind), findBrowser('xvfb')));
  const common = {
    executablePath: findBrowser(kind),
    protocolTimeout: 300_000,
    defaultViewport: { width: 1280, height: 720 },
  };
  if (kind === 'firefox') {
    return puppeteer.launch({ ...common, browser: 'firefox', extraPrefsFirefox: { ...FIREFOX_PREFERENCES } });
  }
  if (!CHROMIUM_FLAGS[kind]) throw new Error(`unknown browser ${kind}`);
  return puppeteer.launch({
    ...common,
    env: { ...process.env, LIBGL_ALWAYS_SOFTWARE: '1' },
    args: [
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      '--disable-quic',
      '--disable-component-update',
      '--autoplay-policy=no-user-gesture-required',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--js-flags=--expose-gc',
      ...CHROMIUM_FLAGS[kind],
    ],
  });
}

/**
 * @template T
 * @param {number} seconds
 * @param {Promise<T>} promise
 * @returns {Promise<T>}
 */
export async function within(seconds, promise) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(reject, seconds * 1000, new Error(`no answer in ${seconds} s`));
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}

/** @param {import('puppeteer-core').Browser} browser */
export function close(browser) {
  return within(10, browser.close()).catch(() => browser.process()?.kill('SIGKILL'));
}
