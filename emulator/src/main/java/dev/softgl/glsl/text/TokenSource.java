package dev.softgl.glsl.text;

/** A stage of the preprocessor. After its last token it gives {@link Kind#END} for ever. */
interface TokenSource {
    Token next();
}
