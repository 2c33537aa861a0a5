// Draws the still pictures of the demo site and of the README again, with the bundle as it is built.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { SCENES } from '../../../../demo-site/src/main/js/scenes/catalog.js';
import { close, launch } from './browsers.js';
import { bundle, softglScript } from './pages.js';

const SECONDS = 2;

const inProject = (/** @type {string} */ name) => fileURLToPath(new URL(`../../../../${name}`, import.meta.url));

/**
 * Runs in the page.
 *
 * @type {(width: number, seconds: number, type: string) => Promise<string>}
 */
async function draw(width, seconds, type) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height: (width * 9) / 16 });
  const scene = await /** @type {any} */ (window).Scene.default(canvas, { antialias: true });
  scene.frame(seconds);
  return canvas.toDataURL(type, 0.85).split(',')[1];
}

const pictures = [
  ...SCENES.map(({ name }) => ({ name, width: 640, file: `demo-site/src/main/images/${name}.webp` })),
  { name: 'island', width: 880, file: 'docs/picture.png' },
];
const wanted = process.argv.slice(2);
const browser = await launch('chromium');
try {
  for (const { name, width, file } of pictures) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    const page = await browser.newPage();
    await page.evaluate(softglScript({ workers: 0 }) + bundle(inProject(`demo-site/src/main/js/scenes/${name}.js`)));
    const bytes = Buffer.from(await page.evaluate(draw, width, SECONDS, `image/${file.split('.').pop()}`), 'base64');
    fs.writeFileSync(inProject(file), bytes);
    console.log(`${file}: ${bytes.length} bytes`);
    await page.close();
  }
} finally {
  await close(browser);
}
