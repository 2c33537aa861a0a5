// What `softgl` exports in Node.
export * from './common.cjs';

/** RGBA bytes, top row first, with straight alpha. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** Pixels, or a canvas or an image of a 2D library. */
export type ImageSource =
  Pixels | ({ width: number; height: number } & ({ getContext(type: '2d'): unknown } | { src: unknown }));

/** What a context has in Node beside WebGL's own members. */
export interface Headless {
  readonly canvas: { width: number; height: number; toDataURL(type?: string): string };
  texImage2D(
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    format: GLenum,
    type: GLenum,
    source: ImageSource,
  ): void;
  texSubImage2D(
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    format: GLenum,
    type: GLenum,
    source: ImageSource,
  ): void;
}

export interface Headless2 {
  texImage2D(
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    format: GLenum,
    type: GLenum,
    source: ImageSource,
  ): void;
  texSubImage2D(
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    type: GLenum,
    source: ImageSource,
  ): void;
}

/** Node only. Makes a context at once. */
export function createContext(
  width: number,
  height: number,
  attributes: WebGLContextAttributes & { version: 2 },
): WebGL2RenderingContext & Headless & Headless2;
export function createContext(
  width: number,
  height: number,
  attributes?: WebGLContextAttributes & { version?: 1 },
): WebGLRenderingContext & Headless;

/** Node only. Writes the drawing buffer to a PNG file. */
export function savePng(gl: WebGLRenderingContext | WebGL2RenderingContext, file: string | URL): void;

/** Node only. Decodes a PNG or JPEG file, given as a path, a file:, data: or blob: URL, a Blob or bytes. */
export function loadImage(
  file: string | URL | Blob | ArrayBuffer | ArrayBufferView,
): Promise<Pixels & { data: Uint8ClampedArray }>;

/** Node only. Gives a jsdom or happy-dom window WebGL, and images that can be textures. */
export function addToWindow(window: object): void;

/** Node only. Makes the WebGL interfaces global, as they are in a browser. */
export function addGlobals(): void;

export const WebGL2RenderingContext: typeof globalThis.WebGL2RenderingContext;
export const WebGLActiveInfo: typeof globalThis.WebGLActiveInfo;
export const WebGLBuffer: typeof globalThis.WebGLBuffer;
export const WebGLContextEvent: typeof globalThis.WebGLContextEvent;
export const WebGLFramebuffer: typeof globalThis.WebGLFramebuffer;
export const WebGLProgram: typeof globalThis.WebGLProgram;
export const WebGLQuery: typeof globalThis.WebGLQuery;
export const WebGLRenderbuffer: typeof globalThis.WebGLRenderbuffer;
export const WebGLRenderingContext: typeof globalThis.WebGLRenderingContext;
export const WebGLSampler: typeof globalThis.WebGLSampler;
export const WebGLShader: typeof globalThis.WebGLShader;
export const WebGLShaderPrecisionFormat: typeof globalThis.WebGLShaderPrecisionFormat;
export const WebGLSync: typeof globalThis.WebGLSync;
export const WebGLTexture: typeof globalThis.WebGLTexture;
export const WebGLTransformFeedback: typeof globalThis.WebGLTransformFeedback;
export const WebGLUniformLocation: typeof globalThis.WebGLUniformLocation;
export const WebGLVertexArrayObject: typeof globalThis.WebGLVertexArrayObject;

/** What a context of headless-gl has beside that. */
export interface StackGL {
  /** Any object may take its place. */
  canvas: any;
  resize(width: number, height: number): void;
  destroy(): void;
  getExtension(name: 'STACKGL_resize_drawingbuffer'): { resize(width: number, height: number): void };
  getExtension(name: 'STACKGL_destroy_context'): { destroy(): void };
}

/** Node only. Makes a context as headless-gl does: without antialiasing unless asked, and null if a size is not positive. */
export default function createGL(
  width: number,
  height: number,
  options: WebGLContextAttributes & { createWebGL2Context: true },
): StackGL & WebGL2RenderingContext & Headless & Headless2;
export default function createGL(
  width: number,
  height: number,
  options?: WebGLContextAttributes,
): StackGL & WebGLRenderingContext & Headless;
