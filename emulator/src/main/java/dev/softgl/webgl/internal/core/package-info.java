/**
 * What all parts of the front share: errors, the memory budget, the lifetimes of objects, the enabled extensions, the
 * command writer and the record of what has changed since the last draw. Uses no other part.
 */
package dev.softgl.webgl.internal.core;
