// Runs `npm ci` in a folder, unless its lock file is what was installed last time. Usage: node install.js FOLDER
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const folder = process.argv[2];
const lock = fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8');
const stamp = path.join(folder, 'node_modules', '.installed-lock');
if (!fs.existsSync(stamp) || fs.readFileSync(stamp, 'utf8') !== lock) {
  // Without scripts, since the root's `prepare` script is the build that this is part of.
  execSync('npm ci --include=dev --ignore-scripts --loglevel=error', {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  fs.writeFileSync(stamp, lock);
}
