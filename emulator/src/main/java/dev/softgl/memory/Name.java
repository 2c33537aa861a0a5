package dev.softgl.memory;

/** Stands for some contents: it is a digest of all that made them, so equal names mean equal bytes. */
public record Name(long high, long low) {}
