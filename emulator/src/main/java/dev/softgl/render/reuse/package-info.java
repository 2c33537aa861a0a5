/**
 * Decides when a pass may keep the tiles that it drew last time, and holds what that takes. It knows a surface only by
 * its {@code History} and its versions. The tiles themselves are judged by the kernels of {@code pipeline.reuse}.
 */
package dev.softgl.render.reuse;
