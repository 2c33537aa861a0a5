package dev.softgl.glsl.text;

import dev.softgl.glsl.Extension;
import java.util.List;

/**
 * A shader after preprocessing.
 *
 * @param tokens the last is {@link Kind#END}
 * @param version 100 or 300
 * @param extensions the bits of those that {@code #extension} turned on; in WebGL that holds for the whole shader
 * @param invariantAll whether {@code #pragma STDGL invariant(all)} was seen
 */
public record Preprocessed(List<Token> tokens, int version, int extensions, boolean invariantAll) {
    public boolean enables(Extension extension) {
        return (extensions & extension.bit()) != 0;
    }
}
