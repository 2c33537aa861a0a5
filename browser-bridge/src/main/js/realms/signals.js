// What a page and its worker tell each other about SoftGL. Neither's own listeners see any of it.

/** The worker's script has run, or is about to. */
export const STARTED = 'SoftGL: the worker has started';
/** A policy would not let the worker load the bundle later. */
export const BUNDLE_REFUSED = 'SoftGL: the bundle was refused';
/** The worker's script cannot run behind the prelude. */
export const SCRIPT_REFUSED = 'SoftGL: the script was refused';
/** The key of the OffscreenCanvases that stand for no element, in an envelope around a message's `data`. */
export const UNSHOWN = 'SoftGL: canvases that are not shown';
/** Asks a worker for its `SoftGL.idle()`, and is its answer. */
export const IDLE = 'SoftGL: every frame is shown';
/** The name of the symbol under which a script leaves the bundle's function on the global object. */
export const DEFINITION = 'SoftGL bundle';
