/**
 * Findings and pixel histories, for a context with checks. A {@link dev.softgl.debug.Debugger} stands between the front
 * and a renderer on the same thread. It may use every other package, and none uses it.
 */
package dev.softgl.debug;
