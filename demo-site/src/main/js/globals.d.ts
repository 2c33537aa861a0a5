declare const SoftGL: typeof import('../../../../browser-bridge/src/main/package/common.cjs');

declare module 'softgl:types' {
  export type Options = import('../../../../browser-bridge/src/main/package/common.cjs').Options;
  export type PixelHistory = import('../../../../browser-bridge/src/main/package/common.cjs').PixelHistory;
  export type ShaderValue = import('../../../../browser-bridge/src/main/package/common.cjs').ShaderValue;
}

declare const ReferenceScenes: {
  names: string[];
  size: number;
  render(
    name: string,
    getContext: (type: string, size: number, attributes: object) => unknown,
  ): Uint8Array<ArrayBuffer>;
};

declare module '*.glsl' {
  const source: string;
  export default source;
}

declare module 'prismjs/components/prism-core.js' {
  import Prism from 'prismjs';
  export default Prism;
}
