// Opens a page in Firefox as a visitor does, with no WebDriver session. In a session, about one `new Worker` in fifty
// that a worker makes never returns, with or without SoftGL.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { FIREFOX_PREFERENCES, findBrowser, within } from './browsers.js';

const MARK = 'answer: ';
const TIMEOUT_SECONDS = 100;

/**
 * Resolves to the JSON that the page gives by dump(`answer: ${json}\n`).
 *
 * @param {string} url
 */
export async function askUndrivenFirefox(url) {
  const executable = findBrowser('firefox');
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'softgl-firefox-'));
  const preferences = Object.entries({ ...FIREFOX_PREFERENCES, 'browser.dom.window.dump.enabled': true });
  const lines = preferences.map(([name, value]) => `user_pref("${name}", ${value});\n`);
  fs.writeFileSync(path.join(profile, 'user.js'), lines.join(''));
  const firefox = spawn(executable, ['--headless', '--no-remote', '--profile', profile, url], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exit = once(firefox, 'exit');
  try {
    return await within(TIMEOUT_SECONDS, answerIn(firefox.stdout));
  } finally {
    firefox.kill('SIGKILL');
    await exit;
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** @param {import('node:stream').Readable} input */
async function answerIn(input) {
  for await (const line of readline.createInterface({ input })) {
    if (line.startsWith(MARK)) return JSON.parse(line.slice(MARK.length));
  }
  throw new Error('Firefox ended without an answer');
}
