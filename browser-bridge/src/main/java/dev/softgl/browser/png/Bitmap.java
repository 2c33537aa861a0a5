package dev.softgl.browser.png;

/** Rows of RGBA with straight alpha, top row first. A channel is one byte, or two with the low one first. */
public record Bitmap(int width, int height, int bytesPerChannel, byte[] pixels) {}
