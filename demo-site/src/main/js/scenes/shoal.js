import 'pixi.js/unsafe-eval'; // despite its name, what lets PixiJS run under a policy without eval
import { Color, Container, Sprite, Texture, WebGLRenderer } from 'pixi.js';
import { seededRandom, sketch } from './kit.js';

const FISH = 4000;

function paintFish() {
  const pen = sketch(64, 20);
  const shading = pen.createLinearGradient(0, 3, 0, 17);
  shading.addColorStop(0, '#fff');
  shading.addColorStop(0.45, '#e4ecf2');
  shading.addColorStop(1, '#47607c');
  pen.fillStyle = shading;
  pen.fill(new Path2D('M63 10Q46 -4 13 9L2 2L6 10L2 18L13 11Q46 24 63 10'));
  pen.fillStyle = '#123';
  pen.fillRect(54, 8, 2, 2);
  return Texture.from(pen.canvas);
}

function paintWater() {
  const pen = sketch(480, 270);
  const glow = pen.createRadialGradient(170, -50, 10, 200, -20, 400);
  ['#c8fff0', '#1fa6bd', '#0a5688', '#072a55', '#050f2b'].forEach((color, i) => glow.addColorStop(i / 4, color));
  pen.fillStyle = glow;
  pen.fillRect(0, 0, 480, 270);
  const shafts = pen.createConicGradient(0, 150, -110);
  for (let i = 0; i <= 120; i++) {
    shafts.addColorStop(i / 300 + 0.05, `rgb(190 255 245 / ${0.09 * Math.sin(0.9 * i + Math.sin(0.37 * i)) ** 4})`);
  }
  pen.globalCompositeOperation = 'overlay';
  pen.fillStyle = shafts;
  for (let pass = 0; pass < 3; pass++) pen.fillRect(0, 0, 480, 270);
  return Texture.from(pen.canvas);
}

/** @type {import('./catalog.js').Start} */
export default async (canvas, attributes) => {
  const renderer = new WebGLRenderer();
  const { width, height } = canvas;
  await renderer.init({ canvas, width, height, preferWebGLVersion: 1, ...attributes });
  canvas.removeAttribute('style'); // PixiJS turns off scrolling by touch

  const stage = new Container({ scale: width / 960 });
  stage.addChild(new Sprite({ texture: paintWater(), scale: 2 }));
  const school = stage.addChild(new Container({ sortableChildren: true }));
  const texture = paintFish();
  const random = seededRandom();
  const shades = Array.from({ length: 64 }, (_, i) => {
    const light = i / 63;
    return new Color([0.03 + 0.9 * light ** 2.5, 0.2 + 0.8 * light ** 1.5, 0.38 + 0.62 * light]).toNumber();
  });
  const fish = Array.from({ length: FISH }, (_, i) => ({
    sprite: school.addChild(new Sprite({ texture, anchor: 0.5 })),
    level: random() + random() - 1,
    orbit: 0.45 + 0.55 * Math.sqrt(random()),
    start: 2 * Math.PI * random(),
    isGold: i % 60 === 0,
  }));

  /** Where a fish is in the whirl. Its depth runs from -1, far, to 1, near. */
  function locate(/** @type {typeof fish[0]} */ { level, orbit, start }, /** @type {number} */ seconds) {
    const angle = start + (0.62 - 0.25 * orbit) * seconds;
    const radius = orbit * (330 - 130 * level + 45 * Math.sin(4 * level + 0.5 * seconds));
    const depth = orbit * Math.sin(angle);
    const x = 490 + radius * Math.cos(angle) + 60 * Math.sin(2.5 * level + 0.3 * seconds);
    const y = 265 + 200 * level + 0.24 * radius * Math.sin(angle - 0.6) + 14 * Math.sin(3 * angle + 4 * level);
    return { x, y, depth, angle };
  }

  return {
    gl: renderer.gl,
    frame(seconds) {
      for (const one of fish) {
        const { x, y, depth, angle } = locate(one, seconds);
        const ahead = locate(one, seconds + 0.1);
        const size = 0.3 + 0.15 * depth;
        const flash = Math.max(0, Math.sin(2 * angle + 5 * one.level - seconds)) ** 4;
        const light = (0.5 + 0.5 * depth) * (0.62 - 0.15 * one.level + 0.45 * flash);
        one.sprite.position.set(x, y);
        one.sprite.rotation = Math.atan2(ahead.y - y, ahead.x - x);
        one.sprite.scale.set(size * (0.6 + 0.4 * Math.abs(Math.sin(angle))), ahead.x < x ? -size : size);
        one.sprite.tint = one.isGold && depth > 0 ? 0xffb347 : shades[Math.min(63, Math.floor(64 * light))];
        one.sprite.zIndex = depth;
      }
      renderer.render(stage);
    },
    dispose: () => renderer.destroy(),
  };
};
