/** The rules of the language and of WebGL: scopes, types, qualifiers, calls, and what a whole shader must satisfy. */
package dev.softgl.glsl.check;
