// Saves the kernels that a scene compiles, as WebAssembly modules.
import fs from 'node:fs';
import path from 'node:path';
import { close, launch } from './browsers.js';
import { openScene, sceneFile } from './scene.js';

const [scene, folder] = process.argv.slice(2);
if (!scene || !folder) {
  console.error('usage: npm run kernels -- SCENE or FILE.js FOLDER');
  process.exit(2);
}

/** Runs in the page. A kernel is a module whose only export is `run`. */
function recordKernels() {
  /** @type {{ name: string, bytes: number[] }[]} */
  const kernels = [];
  Object.assign(window, { kernels });
  WebAssembly.Module = new Proxy(WebAssembly.Module, {
    construct(Module, [bytes]) {
      const module = new Module(bytes);
      if (Module.exports(module).every(({ name }) => name === 'run')) {
        // The name section has five bytes before the one function's name.
        const name = new TextDecoder().decode(Module.customSections(module, 'name')[0].slice(5));
        kernels.push({ name, bytes: [...bytes] });
      }
      return module;
    },
  });
}

const browser = await launch('chromium');
try {
  const { page } = await openScene(browser, sceneFile(scene), {
    softgl: { workers: 0 },
    prelude: `(${recordKernels})()`,
  });
  const kernels = /** @type {{ name: string, bytes: number[] }[]} */ (await page.evaluate('kernels'));
  fs.mkdirSync(folder, { recursive: true });
  for (const [index, { name, bytes }] of kernels.entries()) {
    const file = path.join(folder, `${index}-${name.replaceAll(' ', '-')}.wasm`);
    fs.writeFileSync(file, Uint8Array.from(bytes));
    console.log(file, bytes.length);
  }
} finally {
  await close(browser);
}
