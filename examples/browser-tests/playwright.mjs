// A screenshot that is the same on every machine. Usage: CHROMIUM=/path/to/chromium node playwright.mjs
import { chromium } from 'playwright-core';
import { addSoftGL } from 'softgl/playwright';

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
const context = await browser.newContext();
await addSoftGL(context);
const page = await context.newPage();
await page.goto(new URL('page.html', import.meta.url).href);
await page.screenshot({ path: 'playwright.png' });
console.log(await page.evaluate('gl.getParameter(gl.VERSION)'));
await browser.close();
