/** Golden images for JUnit 5. Start with {@link dev.softgl.jvm.junit.GoldenImageExtension}. */
package dev.softgl.jvm.junit;
