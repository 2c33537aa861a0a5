// The script that puts SoftGL in a document under test.
import fs from 'node:fs';
import path from 'node:path';

/**
 * True in a popup and its frames. One without an opener shows itself by its short history: a page of the tool's own has
 * about:blank behind it.
 */
const IS_POPUP = `top.opener !== null || (history.length <= 1 && location.href !== 'about:blank')`;

const KEY = `Symbol.for('SoftGL options under test')`;
/** True in a document where the script has run. */
export const IS_INSTALLED = `${KEY} in globalThis`;

/** @type {string | undefined} */
let bundle;

/**
 * It may run more than once in a document. The page may call `install` too, but the test's options win.
 *
 * @param {string} settings as JSON
 * @param {'=' | '??='} assignment whether they replace those of another such script
 */
export function installScript(settings, assignment = '=') {
  bundle ??= fs.readFileSync(path.join(__dirname, 'softgl-debug.js'), 'utf8');
  return `(() => {
    const key = ${KEY};
    if (!globalThis[key]) {
      if (document.scripts.length > 0) {
        console.warn(\`SoftGL could not be added to \${location.href.slice(0, 200)} before its scripts ran.\`);
      }
      if (globalThis.SharedWorker) {
        globalThis.SharedWorker = new Proxy(SharedWorker, {
          construct(native, values, newTarget) {
            console.warn("SoftGL could not be added to a shared worker. Unless it loads softgl.js, it has the browser's WebGL.");
            return Reflect.construct(native, values, newTarget);
          },
        });
      }
      (() => {${bundle}})();
      const { install } = SoftGL;
      globalThis.SoftGL = Object.freeze({ ...SoftGL, install: (own) => install({ ...own, ...globalThis[key] }) });
    }
    globalThis[key] ${assignment} ${settings};
    SoftGL.install();
  })();`;
}

/** @param {string} settings */
export const popupScript = (settings) => `if (${IS_POPUP}) ${installScript(settings, '??=')}`;
