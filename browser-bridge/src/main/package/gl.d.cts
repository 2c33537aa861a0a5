/// <reference lib="dom" />

interface StackGLExtensions {
  getExtension(name: 'STACKGL_resize_drawingbuffer'): { resize(width: number, height: number): void };
  getExtension(name: 'STACKGL_destroy_context'): { destroy(): void };
}

/** Makes a context as headless-gl does: without antialiasing unless asked, and null if a size is not positive. */
declare function createGL(
  width: number,
  height: number,
  options: WebGLContextAttributes & { createWebGL2Context: true },
): StackGLExtensions & WebGL2RenderingContext;
declare function createGL(
  width: number,
  height: number,
  options?: WebGLContextAttributes,
): StackGLExtensions & WebGLRenderingContext;

export = createGL;
