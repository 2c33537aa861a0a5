package dev.softgl.webgl.internal;

import dev.softgl.glsl.Environment;
import dev.softgl.webgl.api.WebGLExtension;
import java.util.ArrayList;
import java.util.List;

/** Which extensions the page has enabled. */
final class Extensions {
    private static final Feature[] ALL = Feature.values();

    private final Gl gl;
    private final ExtensionObject[] enabled = new ExtensionObject[ALL.length];
    private Environment environment;

    Extensions(Gl gl) {
        this.gl = gl;
        environment = new Environment(gl.context.version(), 0);
    }

    boolean isEnabled(Feature feature) {
        return enabled[feature.ordinal()] != null;
    }

    /** What shaders are compiled for now. */
    Environment environment() {
        return environment;
    }

    List<String> getSupportedExtensions() {
        List<String> names = new ArrayList<>();
        for (Feature feature : ALL) {
            if (feature.isOfferedIn(gl.context.version())) {
                names.add(feature.idlName);
            }
        }
        return names;
    }

    WebGLExtension getExtension(String name) {
        for (Feature feature : ALL) {
            if (feature.isOfferedIn(gl.context.version()) && equalsIgnoringAsciiCase(feature.idlName, name)) {
                enable(feature);
                return enabled[feature.ordinal()];
            }
        }
        return null;
    }

    private void enable(Feature feature) {
        if (feature == null || isEnabled(feature) || !feature.isOfferedIn(gl.context.version())) {
            return;
        }
        enabled[feature.ordinal()] = feature == Feature.LOSE_CONTEXT
                ? gl.context.loseContextExtension
                : new ExtensionObject(gl.context, gl, feature);
        if (feature.language != null) {
            environment = environment.with(feature.language);
        }
        // Formats may have become renderable or filterable.
        gl.cache.imagesChanged();
        enable(feature.implied());
    }

    /** The JDK's comparison would bring Unicode's case tables into the bundle. */
    private static boolean equalsIgnoringAsciiCase(String known, String given) {
        if (known.length() != given.length()) {
            return false;
        }
        for (int i = 0; i < known.length(); i++) {
            if (lowerCase(known.charAt(i)) != lowerCase(given.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static int lowerCase(char letter) {
        return letter >= 'A' && letter <= 'Z' ? letter + 'a' - 'A' : letter;
    }
}
