/** What the Java API and the HtmlUnit bridge share in hosting the emulator. Not for users. */
package dev.softgl.jvm.host;
