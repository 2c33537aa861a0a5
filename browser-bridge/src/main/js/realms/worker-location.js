// A worker that SoftGL started from a script of its own gets back the URL that the page gave it.
import { wrapConstructor, wrapMethod } from '../canvas/wrap.js';
import { trustedUrl } from './trusted-urls.js';

const PARTS = /** @type {const} */ ([
  'href',
  'origin',
  'protocol',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
]);

const scope = /** @type {any} */ (globalThis);

/** @param {string} href */
export function restoreLocation(href) {
  const url = new URL(href);
  const { prototype } = scope.WorkerLocation;
  for (const part of PARTS) Object.defineProperty(prototype, part, { get: () => url[part] });
  wrapMethod(prototype, 'toString', () => href);
  // No URL is relative to a blob: or a data: URL.
  if (URL.canParse('.', url)) resolveAgainst(url);
}

/**
 * `import` needs nothing, since it resolves against the script that it is written in.
 *
 * @param {URL} base
 */
function resolveAgainst(base) {
  /** @type {(value: any) => any} a Request is left as it is, and a wrong URL is left to the browser */
  const resolve = (value) =>
    value instanceof Request || URL.canParse(value) || !URL.canParse(value, base) ? value : new URL(value, base).href;
  /** @type {(value: any) => any} it stays trusted if it was; on its own origin, the worker never had the page's policy */
  const resolveScript = (value) => {
    const url = resolve(value);
    const isOwn = URL.canParse(url) && new URL(url).origin === base.origin;
    return isOwn || scope.trustedTypes?.isScriptURL(value) ? trustedUrl(`${url}`) : url;
  };
  /** @type {(index: number, change: (value: any) => any) => (values: any[]) => any[]} */
  const at = (index, change) => (values) =>
    values.map((value, i) => (i === index && value !== undefined ? change(value) : value));
  /** @type {(source: unknown) => unknown} */
  const resolveInCss = (source) =>
    typeof source === 'string'
      ? source.replace(/url\(\s*(["']?)(.*?)\1\s*\)/g, (_, quote, url) => `url(${quote}${resolve(url)}${quote})`)
      : source;

  const first = at(0, resolve);
  /** @type {[object | undefined, string[], (values: any[]) => any[]][]} */
  const methods = [
    [ownerOf('importScripts'), ['importScripts'], (values) => values.map(resolveScript)],
    [ownerOf('fetch'), ['fetch'], first],
    [scope.XMLHttpRequest?.prototype, ['open'], at(1, resolve)],
    [Response, ['redirect'], first],
    [scope.CacheStorage?.prototype, ['match'], first],
    [scope.Cache?.prototype, ['add', 'delete', 'keys', 'match', 'matchAll', 'put'], first],
    [scope.Cache?.prototype, ['addAll'], at(0, (list) => Array.from(list, resolve))],
  ];
  for (const [owner, names, change] of methods) {
    for (const name of names)
      wrapMethod(owner, name, (native, self, values) => Reflect.apply(native, self, change(values)));
  }
  const constructors = {
    Request: first,
    WebSocket: first,
    EventSource: first,
    Worker: at(0, resolveScript),
    FontFace: at(1, resolveInCss),
  };
  for (const [name, change] of Object.entries(constructors)) {
    wrapConstructor(name, (native, values, newTarget) => Reflect.construct(native, change(values), newTarget));
  }
}

/** @param {string} name of a function of the global object's, which may be inherited */
function ownerOf(name) {
  let owner = scope;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  return owner;
}
