package dev.softgl.render;

/** Memory that stages read and write. */
abstract class Resource {
    /** The last stages that use it at all, and that write it. */
    Work lastUse;

    Work lastWrite;

    int block;
    int bytes;
}
