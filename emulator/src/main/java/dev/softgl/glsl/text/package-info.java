/** From the text of a shader to its preprocessed tokens, and the log and the limits that every pass shares. */
package dev.softgl.glsl.text;
