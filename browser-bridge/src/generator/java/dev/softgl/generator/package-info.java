/**
 * Derives the WebIDL layer from the API's description at build time: a JavaScript method that converts arguments and
 * picks an overload, and for each overload a WebAssembly export that calls the front. Not part of the bundle.
 */
package dev.softgl.generator;
