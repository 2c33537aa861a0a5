/** Matches the two shaders of a program, lays out what they share with the API, and has both lowered. */
package dev.softgl.glsl.link;
