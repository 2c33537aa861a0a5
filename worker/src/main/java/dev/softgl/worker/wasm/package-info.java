/**
 * The emulator's seams, on plain WebAssembly imports and exports. The other side is {@code src/main/js}. Uses TeaVM's
 * interop package, and runs only when compiled by TeaVM.
 */
package dev.softgl.worker.wasm;
