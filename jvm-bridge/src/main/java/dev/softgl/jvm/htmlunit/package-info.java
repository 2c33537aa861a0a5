/**
 * WebGL for HtmlUnit's pages, derived by reflection from the description in {@code webgl.api}. Start with {@link
 * dev.softgl.jvm.htmlunit.HtmlUnitWebGL}.
 */
package dev.softgl.jvm.htmlunit;
