/**
 * Carries out the API, and is not for hosts. The generated {@code EntryPoints} hands a call to the {@code @Entry} method
 * of the part that owns the state concerned. That checks everything first, throwing a {@code Rejection} if the call is
 * wrong, and only then changes state and writes commands. The parts are in the packages below this one, by kind of
 * object; {@code Gl} puts them together.
 */
package dev.softgl.webgl.internal;
