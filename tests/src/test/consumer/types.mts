// Must compile against the package's declarations, under `nodenext` and under `bundler`.
import 'softgl/auto';
import alias, {
  WebGL2RenderingContext,
  addGlobals,
  createContext,
  idle,
  info,
  install,
  loadImage,
  pixelVersion,
  savePng,
  type Options,
} from 'softgl';
import createGL, { WebGLRenderingContext } from 'softgl/gl';
import { addToWindow } from 'softgl/jsdom';
import { addSoftGL } from 'softgl/playwright';
import { devices, expect, test, type Page } from 'softgl/playwright-test';

const options: Options = { mode: 'always', workers: 0 };
install(options);
// @ts-expect-error an unknown mode
install({ mode: 'never' });
window.SoftGL?.install(options);
await SoftGL.idle();

const gl = createContext(1, 1, { version: 2 });
const plain: WebGL2RenderingContext = gl;
savePng(plain, `frame-${pixelVersion}-${info(gl)?.placement}.png`);
gl.canvas.width = gl.canvas.toDataURL().length;
gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, { width: 1, height: 1, data: new Uint8Array(4) });
gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, await loadImage('a.png'));
// @ts-expect-error no source
gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, { width: 1, height: 1 });
addGlobals();

const headless = createGL(1, 1);
headless.getExtension('STACKGL_resize_drawingbuffer').resize(2, 2);
headless.canvas = {};
alias(1, 1).destroy();
expect(headless instanceof WebGLRenderingContext || gl instanceof WebGL2RenderingContext).toBe(true);

addToWindow(window);
test.use({ ...devices['Desktop Chrome'], softgl: options });
test('a page', ({ page }) => addSoftGL(page satisfies Page, { workers: 'auto' }));
await idle();
