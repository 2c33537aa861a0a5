/** Generates the conversions between stored pixels and channel values, from the table of formats. */
package dev.softgl.pipeline.pixel;
