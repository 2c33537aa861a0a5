/**
 * The command stream: the only way from the WebGL front to a renderer. It holds bytes alone, so it can cross to a worker
 * and be replayed. Commands arrive validated. Uses {@code format} and {@code memory}.
 */
package dev.softgl.command;
