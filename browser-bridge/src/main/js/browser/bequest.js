// A frame that is removed loses its workers, timers and interfaces. A canvas that it gave away goes on drawing.
import { inWorker } from '../canvas/scope.js';
import { liveContexts } from '../core/handles.js';
import { setCanvasFactory } from '../images/scratch.js';
import { retirePresenter } from './frames.js';
import { endWorkers } from './workers.js';

export function outliveDocument() {
  if (inWorker) return;
  addEventListener('pagehide', ({ persisted }) => {
    const views = liveContexts().map((/** @type {any} */ { canvas }) => canvas.ownerDocument?.defaultView);
    const heir = views.find((view) => view && view !== window);
    if (persisted || !heir) return;
    const { WebAssembly, ImageData, OffscreenCanvas, Blob, document } = heir;
    Object.assign(globalThis, { WebAssembly, ImageData, OffscreenCanvas, Blob });
    setCanvasFactory(() => document.createElement('canvas'));
    retirePresenter();
    endWorkers();
  });
}
