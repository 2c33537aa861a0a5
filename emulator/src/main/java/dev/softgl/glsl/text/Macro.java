package dev.softgl.glsl.text;

import java.util.List;
import java.util.Map;

/** The definition of a macro. */
final class Macro {
    /** The position of each; null for a macro that takes no arguments. */
    final Map<String, Integer> parameters;

    final List<Token> body;
    final boolean predefined;
    /** While its replacement is being read it is not replaced again. */
    boolean expanding;
    /** How many invocations are collecting their arguments, among which there may be directives. */
    int invocations;

    Macro(Map<String, Integer> parameters, List<Token> body, boolean predefined) {
        this.parameters = parameters;
        this.body = body;
        this.predefined = predefined;
    }

    /** A macro may be defined twice only with the same parameters, tokens and gaps between them. */
    boolean sameAs(Macro other) {
        boolean sameParameters = parameters == null ? other.parameters == null : parameters.equals(other.parameters);
        if (!sameParameters || body.size() != other.body.size()) {
            return false;
        }
        for (int i = 0; i < body.size(); i++) {
            Token mine = body.get(i);
            Token theirs = other.body.get(i);
            if (!mine.text().equals(theirs.text()) || i > 0 && mine.spaced() != theirs.spaced()) {
                return false;
            }
        }
        return true;
    }
}
