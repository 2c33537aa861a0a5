/**
 * The draw calls. They check and send the state of all other parts, lazily, and no part uses them.
 */
package dev.softgl.webgl.internal.draw;
