package dev.softgl.render;

/** Memory that stages read and write. */
abstract class Resource {
    /** The last stages that use it at all, and that write it. */
    Work lastUse;

    Work lastWrite;
    /** Whether it has changed since the last checkpoint in a way that skipping commands would miss. */
    boolean rendered;

    int block;
    int bytes;
}
