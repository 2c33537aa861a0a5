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

    /** As source again: the directives that still matter, then the tokens, a line for each that they came from. */
    public String toSource() {
        StringBuilder source = new StringBuilder(version == 300 ? "#version 300 es" : "#version 100");
        for (Extension extension : Extension.values()) {
            source.append(enables(extension) ? "\n#extension " + extension.glslName() + " : enable" : "");
        }
        source.append(invariantAll ? "\n#pragma STDGL invariant(all)" : "");
        for (int i = 0; i < tokens.size() - 1; i++) {
            source.append(i > 0 && tokens.get(i).line() == tokens.get(i - 1).line() ? ' ' : '\n')
                    .append(tokens.get(i).text());
        }
        return source.append('\n').toString();
    }
}
