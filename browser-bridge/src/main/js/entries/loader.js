// softgl-loader.js: loads softgl.js from its own folder, only where the browser has no WebGL.
import { HANDED_OVER, createPolicy } from '../realms/trusted-types.js';

const gl = document.createElement('canvas').getContext('webgl');
// Browsers allow few contexts, so the probe's is given back.
gl?.getExtension('WEBGL_lose_context')?.loseContext();

if (!gl) {
  const loader = /** @type {HTMLScriptElement} */ (document.currentScript);
  const script = document.createElement('script');
  const policy = createPolicy();
  Reflect.set(globalThis, HANDED_OVER, policy);
  script.src = policy.createScriptURL(new URL('softgl.js', loader.src).href);
  if (loader.nonce) script.setAttribute('nonce', loader.nonce);
  if (loader.crossOrigin !== null) script.crossOrigin = loader.crossOrigin;
  if (document.readyState === 'loading' && !loader.async && !loader.defer) {
    // Only this makes the page's later scripts wait for the bundle.
    document.write(policy.createHTML(script.outerHTML));
  } else {
    script.async = false;
    document.head.append(script);
  }
}
