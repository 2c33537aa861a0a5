/** The grammar. The parser hands each construct to {@code check} as it reads it, and so builds a typed tree. */
package dev.softgl.glsl.parse;
