// PixiJS 8 on WebGL 1: 5,000 moving sprites and a stencil mask.
import { Container, Graphics, Sprite, Texture, WebGLRenderer } from 'pixi.js';
import { pattern, random } from './kit.js';

export default async (canvas) => {
  const renderer = new WebGLRenderer();
  await renderer.init({
    canvas,
    width: canvas.width,
    height: canvas.height,
    preferWebGLVersion: 1,
    background: 0x202030,
  });
  const image = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
  image.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(pattern(32)), 32), 0, 0);
  const texture = Texture.from(image);
  const stage = new Container(),
    field = stage.addChild(new Container());
  field.mask = stage.addChild(new Graphics().roundRect(30, 30, 1220, 660, 120).fill(0xffffff));
  const next = random();
  const sprites = Array.from({ length: 5000 }, () =>
    field.addChild(
      new Sprite({ texture, anchor: 0.5, x: 1280 * next(), y: 720 * next(), tint: Math.floor(0xffffff * next()) }),
    ),
  );
  return {
    gl: renderer.gl,
    frame(t) {
      sprites.forEach((sprite, i) => {
        sprite.rotation = 0.03 * t + i;
      });
      renderer.render(stage);
    },
  };
};
