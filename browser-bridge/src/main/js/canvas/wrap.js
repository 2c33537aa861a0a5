// Replaces members of the host's own prototypes, keeping their names, lengths and attributes.

/**
 * Does nothing if the host lacks the method. One that is inherited becomes an own member that is not enumerable.
 *
 * @param {any} target
 * @param {string} name
 * @param {(native: Function, receiver: any, values: any[]) => unknown} call
 */
export function wrapMethod(target, name, call) {
  const native = target?.[name];
  if (typeof native !== 'function') return;
  const value = new Proxy(native, { apply: call });
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/**
 * @param {object} target
 * @param {string} name
 * @param {(native: Function, receiver: any, values: any[]) => unknown} call
 */
export function wrapSetter(target, name, call) {
  const { set } = Object.getOwnPropertyDescriptor(target, name) ?? {};
  if (set) Object.defineProperty(target, name, { set: /** @type {typeof set} */ (new Proxy(set, { apply: call })) });
}

/**
 * Does nothing if the global object lacks the interface.
 *
 * @param {string} name
 * @param {(native: Function, values: any[], newTarget: Function) => object} construct
 */
export function wrapConstructor(name, construct) {
  const native = Reflect.get(globalThis, name);
  if (typeof native !== 'function') return;
  const wrapper = new Proxy(native, { construct });
  Reflect.set(globalThis, name, wrapper);
  if (native.prototype?.constructor === native) native.prototype.constructor = wrapper;
}
