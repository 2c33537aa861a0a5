/**
 * Both ends of the protocol between a page and workers that share no memory. A <em>session</em> is one stay of a context
 * with one team of workers. Uses {@code journal}, {@code render} and {@code command}, and no API of a host.
 */
package dev.softgl.worker.team;
