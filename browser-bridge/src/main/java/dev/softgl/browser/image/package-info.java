/** Image files, read and written without the colour loss of a 2D canvas. Uses only the JDK. */
package dev.softgl.browser.image;
