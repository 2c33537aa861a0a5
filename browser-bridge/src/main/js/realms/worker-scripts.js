// The scripts that run the prelude in a worker of the page's, and then the page's own script.
import { ScriptUrls, blobAt } from './blob-urls.js';
import { DEFINITION } from './signals.js';

/**
 * @typedef {object} Supply What a page or a worker hands on.
 * @property {() => import('../core/options.js').Options} options
 * @property {() => string} preludeSource a function expression
 * @property {() => string} bundle a function expression
 * @property {string} [bundleUrl] of its definition, if there is one already
 */

/**
 * @typedef {object} Way
 * @property {string} kind a policy refuses all ways of one kind, or none
 * @property {(probes: boolean) => string} url whether the worker is to find out what its policy allows
 * @property {() => unknown} [greeting] the first message
 */

/** @param {string[]} urls */
export const imports = (...urls) => urls.map((url) => `import ${JSON.stringify(url)};`).join('');

export class WorkerScripts {
  #supply;
  /** @type {Blob | undefined} shared by all workers, so that none costs the page a copy */
  #blob;

  /** @param {Supply} supply */
  constructor(supply) {
    this.#supply = supply;
  }

  /** A script that leaves the bundle's function for the prelude. */
  get #definition() {
    return (this.#blob ??= new Blob([`self[Symbol.for('${DEFINITION}')]=`, this.#supply.bundle(), ';']));
  }

  get #definitionUrl() {
    return (this.#supply.bundleUrl ??= new ScriptUrls().create(this.#definition));
  }

  /**
   * The ways to start a worker with SoftGL. The first leaves the bundle to be fetched when it is needed, which a
   * policy may forbid. The second brings it along.
   *
   * @param {string} url absolute
   * @param {boolean} isModule
   * @param {ScriptUrls} made
   * @returns {Way[]}
   */
  waysToStart(url, isModule, made) {
    const { options, preludeSource } = this.#supply;
    const start = { options: options(), location: url, isModule };
    /** @type {(rest: Partial<import('./prelude.js').Start>) => string} */
    const prelude = (rest) => `${preludeSource()}(${JSON.stringify({ ...start, ...rest })});`;
    /** @type {(probes: boolean, script?: string) => string} */
    const lazy = (probes, script) =>
      made.create(prelude({ bundleUrl: this.#definitionUrl, probeUrl: probes ? made.create() : undefined, script }));

    // A worker from a data: URL has no origin, and must not gain the page's by way of a blob.
    if (url.startsWith('data:')) {
      const head = 'data:text/javascript';
      const script = url.replace(/^data:[^;,]*/, head);
      const greeting = () => ({ start: { ...start, script }, definition: this.#definition });
      return [{ kind: `data ${isModule}`, url: () => `${head},${encodeURIComponent(preludeSource())}()`, greeting }];
    }

    if (isModule) {
      return [
        { kind: 'lazy module', url: (probes) => made.create(imports(lazy(probes), url)) },
        { kind: 'eager module', url: () => made.create(imports(this.#definitionUrl, made.create(prelude({})), url)) },
      ];
    }

    const blob = blobAt(url);
    // Unlike a worker, importScripts minds the type.
    const script = () => (!blob || blob.type.includes('javascript') ? url : made.create(blob));
    // Where the bundle's blob cannot be imported, neither can the page's. Joining them shifts its line numbers.
    const rest = () => (blob ? [prelude({}), '\n', blob] : [prelude({ script: url })]);
    return [
      { kind: 'lazy', url: (probes) => lazy(probes, script()) },
      { kind: 'eager', url: () => made.create(this.#definition, ...rest()) },
    ];
  }
}
