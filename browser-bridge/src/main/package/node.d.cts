// In Node the module is headless-gl's function, and has every export as a member.
import type * as all from './headless.cjs';

declare const softgl: typeof all.default & typeof all;

declare namespace softgl {
  export type Options = all.Options;
  export type Info = all.Info;
  export type Finding = all.Finding;
  export type PixelHistory = all.PixelHistory;
  export type DrawEvent = all.DrawEvent;
  export type FillEvent = all.FillEvent;
  export type PixelColor = all.PixelColor;
  export type ShaderValue = all.ShaderValue;
  export type Pixels = all.Pixels;
  export type ImageSource = all.ImageSource;
  export type Headless = all.Headless;
  export type Headless2 = all.Headless2;
  export type StackGL = all.StackGL;
}

export = softgl;
