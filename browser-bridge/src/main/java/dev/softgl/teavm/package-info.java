/** Changes what TeaVM makes of the other packages. It runs in the build, and is no part of the bundle. */
package dev.softgl.teavm;
