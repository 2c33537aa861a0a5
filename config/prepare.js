// The package's `prepare` script. npm runs it twice for an install from git, so it builds only if something has changed.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const STAMP = 'browser-bridge/target/prepared';
const MODULES = ['emulator', 'worker', 'browser-bridge'];

/** What the build reads, and what it writes. */
const PATHS = [
  ...['pom.xml', 'package.json', 'package-lock.json', 'LICENSE'],
  ...MODULES.flatMap((module) => [`${module}/pom.xml`, `${module}/src`]),
  'browser-bridge/target/dist',
];

/** @type {(file: string) => string[]} */
function filesIn(file) {
  if (!fs.existsSync(file)) return [];
  return fs.statSync(file).isFile() ? [file] : fs.readdirSync(file).flatMap((name) => filesIn(path.join(file, name)));
}

function digest() {
  const hash = createHash('sha256');
  for (const file of PATHS.flatMap(filesIn)) hash.update(`\0${file}\0`).update(fs.readFileSync(file));
  return hash.digest('hex');
}

if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, 'utf8') !== digest()) {
  execSync('mvn -q -Dmaven.test.skip -pl browser-bridge -am package', { stdio: 'inherit' });
  fs.writeFileSync(STAMP, digest());
}
