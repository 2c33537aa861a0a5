// Installs the fallback. Under server-side rendering there is no canvas, and this does nothing.
import { install } from './index.js';

if ((globalThis.HTMLCanvasElement || globalThis.OffscreenCanvas) && !globalThis.SoftGL) install();
