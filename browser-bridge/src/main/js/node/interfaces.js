// The WebGL interfaces, which a browser has as globals.
import { host, realm } from './host.js';

export const {
  WebGL2RenderingContext,
  WebGLActiveInfo,
  WebGLBuffer,
  WebGLContextEvent,
  WebGLFramebuffer,
  WebGLProgram,
  WebGLQuery,
  WebGLRenderbuffer,
  WebGLRenderingContext,
  WebGLSampler,
  WebGLShader,
  WebGLShaderPrecisionFormat,
  WebGLSync,
  WebGLTexture,
  WebGLTransformFeedback,
  WebGLUniformLocation,
  WebGLVertexArrayObject,
} = realm;

export function addGlobals() {
  Reflect.set(globalThis, 'WebGLContextEvent', globalThis.WebGLContextEvent ?? WebGLContextEvent);
  host.interfaces.shareWith(globalThis);
}
