// The WebGL interfaces of a global object. SoftGL's objects have the browser's own prototypes where it has them, so
// each member there is replaced by one that passes on any receiver that is not SoftGL's.
import {
  extensions,
  objectMembers,
  objectNames,
  webgl1Constants,
  webgl1Members,
  webgl2Constants,
  webgl2Members,
} from 'softgl:bindings';
import { NAMES_IN_WEBGL_1, contextOf, fieldsOf } from './objects.js';

/** @typedef {Record<string, Function>} Natives */

/** The read-only attributes of plain results, in the order of their Java records. */
export const RECORDS = {
  WebGLActiveInfo: ['size', 'type', 'name'],
  WebGLShaderPrecisionFormat: ['rangeMin', 'rangeMax', 'precision'],
};

function illegalInvocation() {
  throw new TypeError('Illegal invocation');
}

export class Interfaces {
  /** @type {Map<string, object>} */
  #prototypes = new Map();
  #global;
  /** What the members of each context's prototype call for the browser's own contexts. */
  contextNatives = /** @type {Natives[]} */ ([]);

  /** @param {Record<string, any>} global gets the interfaces that it lacks */
  constructor(global) {
    this.#global = global;
    this.#defineContext('WebGLRenderingContext', 1, [webgl1Members], [webgl1Constants]);
    this.#defineContext(
      'WebGL2RenderingContext',
      2,
      [webgl1Members, webgl2Members],
      [webgl1Constants, webgl2Constants],
    );

    const base = this.#define('WebGLObject', false);
    addMembers(base, objectMembers, true);
    for (const name of objectNames) {
      const prototype = this.#define(name, true, base);
      if (!Object.prototype.isPrototypeOf.call(base, prototype)) addMembers(prototype, objectMembers, false);
    }
    for (const name of Object.values(NAMES_IN_WEBGL_1)) this.#prototypes.set(name, tagged(name, base));
    this.#define('WebGLUniformLocation', true);
    for (const [name, fields] of Object.entries(RECORDS)) {
      const isOurs = !global[name];
      const prototype = this.#define(name, true);
      for (const field of fields) addMembers(prototype, (native) => recordMember(field, native), isOurs);
    }
    addContextEvent(global);
  }

  /**
   * Gives a simulated window the same interfaces.
   *
   * @param {Record<string, any>} window
   */
  shareWith(window) {
    for (const name of this.#prototypes.keys()) if (this.#global[name]) expose(window, name, this.#global[name]);
    addContextEvent(window);
  }

  /** @param {string} name */
  create(name) {
    return Object.create(/** @type {object} */ (this.#prototypes.get(name)));
  }

  /** @param {string} name */
  createExtension(name) {
    if (!this.#prototypes.has(name)) {
      const prototype = tagged(name, Object.prototype);
      addMembers(prototype, extensions[name], true);
      this.#prototypes.set(name, prototype);
    }
    return this.create(name);
  }

  /**
   * Fires a WebGLContextEvent, and returns whether the page prevented its default.
   *
   * @type {(canvas: EventTarget, type: string, statusMessage: string) => boolean}
   */
  dispatch(canvas, type, statusMessage) {
    // A simulated DOM accepts only its own events.
    const window = /** @type {any} */ (canvas).ownerDocument?.defaultView;
    const ContextEvent = window?.WebGLContextEvent ?? this.#global.WebGLContextEvent;
    return !canvas.dispatchEvent(new ContextEvent(type, { cancelable: true, statusMessage }));
  }

  /**
   * Finds or makes an interface, and returns its prototype.
   *
   * @param {string} name
   * @param {boolean} exposed whether every browser with WebGL has it
   * @param {object} parent
   * @returns {object}
   */
  #define(name, exposed, parent = Object.prototype) {
    let constructor = this.#global[name];
    if (!constructor) {
      constructor = function () {
        throw new TypeError('Illegal constructor');
      };
      Object.defineProperties(constructor, { name: { value: name }, prototype: { value: tagged(name, parent) } });
      expose(constructor.prototype, 'constructor', constructor);
      if (exposed) expose(this.#global, name, constructor);
    }
    this.#prototypes.set(name, constructor.prototype);
    return constructor.prototype;
  }

  /**
   * @param {string} name
   * @param {number} version
   * @param {(typeof webgl1Members)[]} layers later ones overload earlier ones
   * @param {(typeof webgl1Constants)[]} constants
   */
  #defineContext(name, version, layers, constants) {
    const isOurs = !this.#global[name];
    const prototype = this.#define(name, true);
    /** @param {Natives} native */
    const members = (native) => {
      const all = {
        get canvas() {
          return contextOf(this, version)?.canvas ?? native['get canvas'].call(this);
        },
      };
      if ('makeXRCompatible' in prototype) Object.assign(all, xrMembers(version, native));
      for (const layer of layers)
        Object.defineProperties(all, Object.getOwnPropertyDescriptors(layer(version, native)));
      return all;
    };
    this.contextNatives.push(addMembers(prototype, members, isOurs));
    for (const [key, value] of constants.flatMap((make) => Object.entries(make()))) {
      if (key in prototype) continue;
      for (const target of [prototype, this.#global[name]]) {
        Object.defineProperty(target, key, { value, enumerable: isOurs });
      }
    }
  }
}

/**
 * Puts members on a prototype in place of the browser's own, which it returns.
 *
 * @param {object} prototype
 * @param {(native: Natives) => object} make
 * @param {boolean} enumerable whether a member that the prototype did not have is
 */
function addMembers(prototype, make, enumerable) {
  /** @type {Natives} */
  const native = {};
  for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(make(native)))) {
    const own = Object.getOwnPropertyDescriptor(prototype, key);
    if (member.get) native[`get ${key}`] = own?.get ?? illegalInvocation;
    if (member.set) native[`set ${key}`] = own?.set ?? illegalInvocation;
    if (typeof member.value === 'function') native[key] = own?.value ?? illegalInvocation;
    if (typeof member.value === 'number') member.writable = member.configurable = false;
    Object.defineProperty(prototype, key, { ...member, enumerable: own?.enumerable ?? enumerable });
  }
  return native;
}

/** @type {(version: number, native: Natives) => object} what WebXR adds, answering as it does without a device */
function xrMembers(version, native) {
  return {
    makeXRCompatible() {
      if (!contextOf(this, version)) return native.makeXRCompatible.call(this);
      return Promise.reject(new DOMException('SoftGL cannot draw for an XR device.', 'InvalidStateError'));
    },
  };
}

/** @type {(field: string, native: Natives) => object} */
function recordMember(field, native) {
  return {
    get [field]() {
      return fieldsOf(this)?.[field] ?? native[`get ${field}`].call(this);
    },
  };
}

/** @type {(name: string, parent: object) => object} */
function tagged(name, parent) {
  return Object.create(parent, { [Symbol.toStringTag]: { value: name, configurable: true } });
}

/** @type {(target: object, name: string, value: unknown) => void} */
function expose(target, name, value) {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/** @param {Record<string, any>} global */
function addContextEvent(global) {
  if (!global.WebGLContextEvent) expose(global, 'WebGLContextEvent', contextEventClass(global.Event));
}

/** @param {typeof Event} Base */
function contextEventClass(Base) {
  return class WebGLContextEvent extends Base {
    #statusMessage;

    /**
     * @param {string} type
     * @param {WebGLContextEventInit} [init]
     */
    constructor(type, init) {
      super(type, init);
      this.#statusMessage = init?.statusMessage ?? '';
    }

    get statusMessage() {
      return this.#statusMessage;
    }
  };
}
