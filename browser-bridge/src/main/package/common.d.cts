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
  /** Whether contexts have `findings` and `explain`. They then render on the calling thread. The default is false. */
  checks?: boolean;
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

/** A place where a shader did something undefined that had an effect. */
export interface Finding {
  kind: 'domain' | 'index' | 'division-by-zero' | 'unset' | 'not-finite' | 'incomplete-texture';
  message: string;
  stage: 'vertex' | 'fragment';
  /** As compile logs count. */
  line: number;
  /** The text of that line. */
  source: string;
  /** The vertices or fragments, over all draws. */
  count: number;
  /** The first, from the bottom left of its target; null in a vertex shader. */
  pixel: [x: number, y: number] | null;
}

/** A scalar, or the components of anything larger. */
export type ShaderValue = number | boolean | (number | boolean)[];
/** What readPixels gives: bytes, or floats from a float image. */
export type PixelColor = [red: number, green: number, blue: number, alpha: number];

export interface PixelEventBase {
  /** The line of the page that made the call, and those that led to it. */
  caller: string | null;
  stack: string[];
  outcome: 'passed' | 'culled' | 'failed-scissor' | 'discarded' | 'failed-stencil' | 'failed-depth';
  /** Null for the canvas. */
  target: { id: number; width: number; height: number; format: string } | null;
  /** These two are null for a target of integers, depth or stencil. */
  before: PixelColor | null;
  after: PixelColor | null;
}

export interface FillEvent extends PixelEventBase {
  type: 'clear' | 'blit';
  buffers: ('color' | 'depth' | 'stencil')[];
}

/** One primitive of a draw. The shader's values are those that it had, or would have had. */
export interface DrawEvent extends PixelEventBase {
  type: 'draw';
  primitive: {
    draw: number;
    mode: string;
    index: number;
    instance: number;
    frontFacing: boolean;
    vertices: { id: number; position: number[] }[];
  };
  samples: number;
  depth: number;
  storedDepth: number | null;
  inputs: Record<string, ShaderValue>;
  uniforms: Record<string, ShaderValue>;
  outputs: Record<string, ShaderValue>;
  trace?: { line: number; source: string; name: string; value: ShaderValue }[];
}

export interface PixelHistory {
  x: number;
  y: number;
  color: PixelColor;
  /** False if there was too much to keep or to list. */
  complete: boolean;
  events: (FillEvent | DrawEvent)[];
}

/** What the checks have found so far, each place once. Without `checks: true` there is nothing. */
export function findings(gl: WebGLRenderingContext | WebGL2RenderingContext): Finding[];

/**
 * What made a pixel of the last frame, counted from the bottom left. Needs `checks: true`. With `trace`, one draw also
 * has the value assigned on each line: the event of that index, or for true the last that passed. With `offscreen`,
 * the list also has what was drawn at the same place in framebuffers.
 */
export function explain(
  gl: WebGLRenderingContext | WebGL2RenderingContext,
  x: number,
  y: number,
  options?: { trace?: boolean | number; offscreen?: boolean },
): PixelHistory;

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
