// Reads what the loader needs to know from the bytes of the Java module. The Node that builds may be too old to compile it.
import { runtimeImports } from '#worker/runtime.js';
import { Reader } from '../main/js/core/reader.js';

const IMPORT_SECTION = 2;
const [FUNCTION, MEMORY, GLOBAL] = [0, 2, 3];
const HAS_MAXIMUM = 1;
const RUNTIME_GROUP = /^(teavm|wasm:)/;

/**
 * Each import, with the offset of its type.
 *
 * @param {Buffer} code
 */
function readImports(code) {
  const reader = new Reader(code);
  reader.seek(IMPORT_SECTION);
  return Array.from({ length: reader.unsigned() }, () => {
    const entry = { group: `${reader.block()}`, name: `${reader.block()}`, kind: reader.byte(), offset: reader.at };
    const numbers = { [FUNCTION]: 1, [GLOBAL]: 2, [MEMORY]: code[reader.at] === HAS_MAXIMUM ? 3 : 0 }[entry.kind];
    if (!numbers) throw new Error(`the import ${entry.group}.${entry.name} is of an unexpected kind`);
    for (let i = 0; i < numbers; i++) reader.unsigned();
    return entry;
  });
}

/**
 * Fails if the class library wants something that the loader does not supply.
 *
 * @param {Buffer} code
 */
export function checkRuntimeImports(code) {
  const supplied = runtimeImports(0, 0);
  const missing = readImports(code)
    .filter(({ group, name }) => RUNTIME_GROUP.test(group) && supplied[group]?.[name] === undefined)
    .map(({ group, name }) => `${group}.${name}`);
  if (missing.length > 0) {
    throw new Error(`the Java code reaches ${missing.join(', ')}, which worker/src/main/js/runtime.js does not supply`);
  }
}

/**
 * The functions that SoftGL's own code has to supply.
 *
 * @param {Buffer} code
 */
export function importNames(code) {
  /** @type {import('#worker/serve.js').ImportNames} */
  const names = {};
  for (const { group, name, kind } of readImports(code)) {
    if (kind === FUNCTION && !RUNTIME_GROUP.test(group)) (names[group] ??= []).push(name);
  }
  return names;
}

/**
 * Where the loader can mark the memory as shared.
 *
 * @param {Buffer} code
 */
export function memoryFlagsOffset(code) {
  return readImports(code).find(({ kind }) => kind === MEMORY)?.offset;
}
