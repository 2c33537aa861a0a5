// Prints the SHA-256 of each reference scene in Node, as JSON. Takes the path of scenes.js.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import vm from 'node:vm';
import { createContext } from 'softgl';

const scenes = vm.runInThisContext(`${fs.readFileSync(process.argv[2], 'utf8')}; ReferenceScenes`);
const getContext = (type, size, attributes) =>
  createContext(size, size, { ...attributes, version: type === 'webgl2' ? 2 : 1 });
const hash = (name) => createHash('sha256').update(scenes.render(name, getContext)).digest('hex');
console.log(JSON.stringify(Object.fromEntries(scenes.names.map((name) => [name, hash(name)]))));
