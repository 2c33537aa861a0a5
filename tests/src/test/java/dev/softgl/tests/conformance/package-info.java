/** Guards conformance without the Khronos suite: a table of wrong calls, and random calls beside SwiftShader. */
package dev.softgl.tests.conformance;
