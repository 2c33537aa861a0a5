// @pixi/node, unmodified, with SoftGL as its `gl`. Usage: node pixi.mjs picture.png
import fs from 'node:fs';
import { Application, Assets, Graphics, Sprite } from '@pixi/node';

const app = new Application();
await app.init({ width: 256, height: 256, background: 'navy', autoStart: false });
app.stage.addChild(new Graphics().rect(0, 0, 64, 64).fill('#f30'));
app.stage.addChild(new Sprite(await Assets.load(process.argv[2])));
app.render();
fs.writeFileSync('pixi.png', app.canvas.toBuffer('image/png'));
app.destroy();
