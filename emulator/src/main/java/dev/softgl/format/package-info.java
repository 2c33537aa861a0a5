/** The one table of pixel formats, which drives every generated conversion. Uses no other package. */
package dev.softgl.format;
