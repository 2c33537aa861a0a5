// Must compile against the package's declarations.
import 'softgl/auto';
import { createContext, idle, info, install, pixelVersion, savePng } from 'softgl';
import createGL from 'softgl/gl';
import { addToWindow } from 'softgl/jsdom';
import { addSoftGL } from 'softgl/playwright';

install({ mode: 'always', workers: 0 });
// @ts-expect-error an unknown mode
install({ mode: 'never' });
const gl: WebGL2RenderingContext = createContext(1, 1, { version: 2 });
savePng(gl, `frame-${pixelVersion}-${info(gl)?.placement}.png`);
createGL(1, 1).getExtension('STACKGL_resize_drawingbuffer').resize(2, 2);
addToWindow(window);
await addSoftGL({}, { workers: 'auto' });
await idle();
