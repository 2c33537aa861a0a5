/** WebGL for Java programs. Start with {@link dev.softgl.jvm.WebGLCanvas}. */
package dev.softgl.jvm;
