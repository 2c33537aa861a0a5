package dev.softgl.format;

/** The families of compressed formats, each of which has a decoder. */
public enum Compression {
    /** With RGTC, whose channels are coded as S3TC's alpha. */
    S3TC,
    /** With EAC. */
    ETC,
    BC6H,
    BC7,
    ASTC
}
