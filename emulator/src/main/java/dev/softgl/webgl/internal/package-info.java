/**
 * Carries out the API. A call enters through one of the {@code *Calls} interfaces, which hands it to the part of {@code
 * Gl} that owns the state concerned. That part checks everything first, throwing a {@code Rejection} if the call is
 * wrong, and only then changes state and writes commands. What draws need is checked and sent lazily, by {@code
 * DrawCache}. Not for use by hosts.
 */
package dev.softgl.webgl.internal;
