/**
 * Queries and fences. Uses {@code core}.
 */
package dev.softgl.webgl.internal.query;
