// The modules that the build makes.

declare module 'softgl:bindings' {
  type Natives = Record<string, Function>;
  export const pixelVersion: number;
  /** The interface names of the objects that a context makes, by kind. */
  export const objectNames: string[];
  export const webgl1Constants: () => Record<string, number>;
  /** Those that WebGL 2 adds. */
  export const webgl2Constants: () => Record<string, number>;
  /** `native` has what to call on a receiver that is not SoftGL's, under keys like `clear` and `get label`. */
  export const webgl1Members: (version: number, native: Natives) => object;
  /** Those that WebGL 2 adds or overloads. */
  export const webgl2Members: (version: number, native: Natives) => object;
  export const objectMembers: (native: Natives) => object;
  export const extensions: Record<string, (native: Natives) => object>;
}

declare module 'softgl:extensions' {
  export const extensionNames: string[];
}

declare module 'softgl:embedded' {
  export const version: string;
  /** The Java module. */
  export const packedModule: () => import('./core/packing.js').Packed;
  /** softgl.js, as a function expression that takes a `prelude`. */
  export const ownSource: () => string;
  /** There if this copy was loaded by the prelude of a worker. */
  export const prelude: import('./realms/prelude.js').Prelude | undefined;
  /** The prelude, as a function expression that takes a `preludeStart`. */
  export const preludeSource: () => string;
  export const preludeStart: import('./realms/prelude.js').Start | undefined;
  /** Where the module's memory import has its flags. */
  /** Whether the module is the one with checks. */
  export const hasChecks: boolean;
  export const memoryFlagsOffset: number;
  export const importNames: import('#worker/serve.js').ImportNames;
  export const workerScript: string;
  /** That of a helper thread in Node. */
  export const helperScript: string;
  export const oldestNode: string;
}
