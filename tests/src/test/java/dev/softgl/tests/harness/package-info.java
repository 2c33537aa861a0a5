/** Drives real browsers from JUnit, against pages that are served on loopback. */
package dev.softgl.tests.harness;
