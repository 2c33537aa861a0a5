package dev.softgl.worker.journal;

/** Stands for some contents: it is a digest of all that made them, so equal names mean equal bytes. */
record Name(long high, long low) {}
