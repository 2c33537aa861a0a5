/** The part of the demo site's build that runs on the JVM. It uses {@code jvm-bridge} as any other user would. */
package dev.softgl.site;
