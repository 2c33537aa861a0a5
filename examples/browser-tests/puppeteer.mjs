// A screenshot that is the same on every machine. Usage: CHROMIUM=/path/to/chromium node puppeteer.mjs
import puppeteer from 'puppeteer-core';
import { addSoftGL } from 'softgl/puppeteer';

const args = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
const browser = await puppeteer.launch({ executablePath: process.env.CHROMIUM, args });
const page = await browser.newPage();
await addSoftGL(page);
await page.goto(new URL('page.html', import.meta.url).href);
await page.screenshot({ path: 'puppeteer.png' });
console.log(await page.evaluate('gl.getParameter(gl.VERSION)'));
await browser.close();
