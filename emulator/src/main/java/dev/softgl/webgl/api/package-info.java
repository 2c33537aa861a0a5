/**
 * The one description of the API, from which hosts derive their bindings: {@link
 * dev.softgl.webgl.api.WebGLRenderingContext}, {@link dev.softgl.webgl.api.WebGL2RenderingContext} and the interfaces
 * in {@link dev.softgl.webgl.api.WebGLExtension}, each with its methods, overloads and constants. Uses {@code format}.
 *
 * <table>
 *   <caption>What the Java types stand for</caption>
 *   <tr><td>int<td>Any 32-bit integer, by its bits. Constants are unsigned; results are signed unless marked.
 *   <tr><td>long<td>Any 64-bit integer, by its bits.
 *   <tr><td>int[], String[]<td>As a parameter, a sequence.
 *   <tr><td>List<td>As a result, an Array.
 *   <tr><td>Object<td>{@code any}: null, Boolean, Integer, Long, Float, String, a WebGLObject, float[] (Float32Array),
 *       int[] (Int32Array), long[] (Uint32Array), boolean[] (Array), or a List of numbers (Array).
 * </table>
 *
 * <p>The host implements buffer sources, lists and image sources. The front keeps none of them after the call, so a host
 * may reuse one instance for each argument. A wrong call sets the GL error and returns; it never throws.
 */
package dev.softgl.webgl.api;
