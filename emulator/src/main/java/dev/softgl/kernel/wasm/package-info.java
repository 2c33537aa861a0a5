/** The WebAssembly SIMD back end. Uses {@code kernel} and {@code memory}. */
package dev.softgl.kernel.wasm;
