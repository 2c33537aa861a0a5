package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import java.util.ArrayList;
import java.util.List;

/** Offers the extensions, and keeps the object of each that the page has enabled. */
final class Extensions {
    private static final Feature[] ALL = Feature.values();

    private final WebGLContext context;
    private final Core core;
    private final ExtensionObject[] enabled = new ExtensionObject[ALL.length];

    Extensions(WebGLContext context, Core core) {
        this.context = context;
        this.core = core;
    }

    @Entry
    List<String> getSupportedExtensions() {
        List<String> names = new ArrayList<>();
        for (Feature feature : ALL) {
            if (isAvailable(feature)) {
                names.add(feature.idlName);
            }
        }
        return names;
    }

    @Entry
    WebGLExtension getExtension(String name) {
        for (Feature feature : ALL) {
            if (isAvailable(feature) && equalsIgnoringAsciiCase(feature.idlName, name)) {
                enable(feature);
                return enabled[feature.ordinal()];
            }
        }
        return null;
    }

    private boolean isAvailable(Feature feature) {
        return core.has(feature) || context.offers(feature);
    }

    private void enable(Feature feature) {
        if (feature == null || core.has(feature) || !context.offers(feature)) {
            return;
        }
        enabled[feature.ordinal()] = feature == Feature.LOSE_CONTEXT
                ? context.loseContextExtension
                : new ExtensionObject(context, core, feature);
        core.enable(feature);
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
