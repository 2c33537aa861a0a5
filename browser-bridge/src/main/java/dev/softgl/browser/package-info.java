/**
 * The Java half of the bundle: contexts as a JavaScript host sees them, and the passing of arguments and results.
 *
 * <p>Only numbers cross to and from JavaScript, by plain imports and exports. Objects cross as handles, and bulk data
 * through linear memory. So the bundle needs none of TeaVM's JavaScript interop, which builds its glue with eval. The
 * class {@code Calls}, with an export for each overload of the API, is generated. Uses {@code webgl} and {@code worker}.
 */
package dev.softgl.browser;
