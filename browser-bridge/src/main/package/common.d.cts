/// <reference lib="dom" />

export interface Options {
  /** 'fallback', the default, steps in only where the browser's own getContext returns null. */
  mode?: 'fallback' | 'always';
  /** How many workers a context may use; 0 renders on the calling thread. The default is 'auto'. */
  workers?: 'auto' | number;
  /** A draw that finishes no tile or vertex batch in this time loses the context. The default is 10000. */
  watchdogMillis?: number;
  /** The budget for the buffers, textures and renderbuffers of all contexts. The default is 1 GiB. */
  memoryBytes?: number;
  /** Extensions that are not offered, by their exact names. */
  withoutExtensions?: readonly string[];
  /** Whether 'fallback' steps in even for a page that sets failIfMajorPerformanceCaveat. The default is false. */
  ignorePerformanceCaveat?: boolean;
  /** 'mobile' gives mediump and lowp 16 bits, as phones do. The default, 'full', gives every precision 32. */
  precision?: 'full' | 'mobile';
}

export interface Info {
  placement: 'inline' | 'worker' | 'shared';
  threads: number;
}

/** Sets the options for contexts made afterwards. In a browser it also installs the shim. */
export function install(options?: Options): void;

/** Resolves when every frame drawn so far is on its canvas. */
export function idle(): Promise<void>;

/** Where a context renders now, or null if it is not SoftGL's. */
export function info(gl: WebGLRenderingContext | WebGL2RenderingContext | null): Info | null;

export const version: string;

/** Rises with each release that changes any pixel. */
export const pixelVersion: number;

declare global {
  /** There once softgl.js has run, or `install` has in a browser. */
  var SoftGL: {
    install: typeof install;
    idle: typeof idle;
    info: typeof info;
    version: string;
    pixelVersion: number;
  };
}
