/** Tests of the demo site as it is built, served from a sub-path with no special headers. */
package dev.softgl.tests.site;
