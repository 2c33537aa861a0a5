/** The typed syntax tree of a shader that has passed every check. */
package dev.softgl.glsl.tree;
