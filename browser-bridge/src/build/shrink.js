// Makes the Java module that visitors download a tenth smaller, with Binaryen.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const WASM_OPT = fileURLToPath(new URL('bin/wasm-opt', import.meta.resolve('binaryen')));

/** Those that TeaVM uses. Allowing more could make a module that some engines refuse. */
const FEATURES = [
  'gc',
  'reference-types',
  'exception-handling',
  'bulk-memory',
  'bulk-memory-opt',
  'sign-ext',
  'nontrapping-float-to-int',
  'mutable-globals',
  'multivalue',
];

/** Engines compile a function at its first call. Inlining all that have one caller delays a first frame by half. */
const LARGEST_INLINED = 12;

/** @type {(input: string, output: string) => void} */
export function shrink(input, output) {
  const flags = [
    ...FEATURES.map((feature) => `--enable-${feature}`),
    `--one-caller-inline-max-function-size=${LARGEST_INLINED}`,
    '--closed-world',
    '-O2',
  ];
  execFileSync(process.execPath, [WASM_OPT, ...flags, input, '-o', output], { stdio: 'inherit' });
}
