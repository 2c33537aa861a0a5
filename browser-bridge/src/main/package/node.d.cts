export * from './common.cjs';

/** Makes a context at once. Its `canvas` has a size that can be set, events and toDataURL. Needs Node 22. */
export function createContext(
  width: number,
  height: number,
  attributes: WebGLContextAttributes & { version: 2 },
): WebGL2RenderingContext;
export function createContext(
  width: number,
  height: number,
  attributes?: WebGLContextAttributes & { version?: 1 },
): WebGLRenderingContext;

/** Writes the drawing buffer to a PNG file. */
export function savePng(gl: WebGLRenderingContext | WebGL2RenderingContext, file: string | URL): void;

/** Gives the canvases of a jsdom or happy-dom window WebGL, toDataURL and toBlob. */
export function addToWindow(window: object): void;
