package dev.softgl.browser;

import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGLActiveInfo;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLObject;
import dev.softgl.webgl.api.WebGLShaderPrecisionFormat;
import dev.softgl.webgl.api.WebGLUniformLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.teavm.interop.Import;

/** Builds JavaScript values on a stack that JavaScript keeps. Each method leaves one value there. */
final class Results {
    // The kinds of value that are built from others. The order is that of BUILDERS in results.js.
    private static final int ARRAY = 0;
    private static final int FLOAT32_ARRAY = 1;
    private static final int INT32_ARRAY = 2;
    private static final int UINT32_ARRAY = 3;
    private static final int ACTIVE_INFO = 4;
    private static final int PRECISION_FORMAT = 5;
    private static final int CONTEXT_ATTRIBUTES = 6;
    private static final int PLAIN_OBJECT = 7;

    private Results() {}

    /** Any result that the API's description allows. */
    static void any(HostedContext owner, Object value) {
        if (value == null) {
            pushNull();
        } else if (value instanceof Number number) {
            pushNumber(number.doubleValue());
        } else if (value instanceof Boolean flag) {
            pushBoolean(flag);
        } else if (value instanceof String text) {
            string(text);
        } else if (value instanceof WebGLUniformLocation) {
            pushLocation(owner.handle, Handles.add(value));
        } else if (value instanceof WebGLObject object) {
            object(owner, object);
        } else if (value instanceof WebGLExtension extension) {
            extension(owner, extension);
        } else if (value instanceof List<?> list) {
            compose(ARRAY, owner, list.toArray());
        } else if (value instanceof Map<?, ?> map) {
            compose(PLAIN_OBJECT, owner, new ArrayList<>(map.keySet()), new ArrayList<>(map.values()));
        } else if (value instanceof WebGLActiveInfo info) {
            compose(ACTIVE_INFO, owner, info.size(), info.type(), info.name());
        } else if (value instanceof WebGLShaderPrecisionFormat format) {
            compose(PRECISION_FORMAT, owner, format.rangeMin(), format.rangeMax(), format.precision());
        } else if (value instanceof ContextAttributes attributes) {
            attributes(owner, attributes);
        } else {
            array(owner.handle, value);
        }
    }

    static void string(String text) {
        if (text == null) {
            pushNull();
            return;
        }
        for (int i = 0; i < text.length(); i++) {
            addCharacter(text.charAt(i));
        }
        pushString();
    }

    private static void object(HostedContext owner, WebGLObject object) {
        if (object.handle == 0) {
            object.handle = Handles.add(object);
            object.wrapper = owner.context;
        }
        pushObject(owner.handle, object.handle, Calls.kindOf(object));
    }

    private static void extension(HostedContext owner, WebGLExtension extension) {
        if (!owner.extensions.contains(extension)) {
            owner.extensions.add(extension);
        }
        string(extension.name());
        pushExtension(owner.handle, owner.extensions.indexOf(extension));
    }

    private static void attributes(HostedContext owner, ContextAttributes value) {
        compose(
                CONTEXT_ATTRIBUTES,
                owner,
                value.alpha(),
                value.depth(),
                value.stencil(),
                value.antialias(),
                value.premultipliedAlpha(),
                value.preserveDrawingBuffer(),
                value.failIfMajorPerformanceCaveat(),
                value.desynchronized(),
                value.powerPreference());
    }

    private static void compose(int kind, HostedContext owner, Object... parts) {
        for (Object part : parts) {
            any(owner, part);
        }
        build(owner.handle, kind, parts.length);
    }

    private static void array(int context, Object value) {
        if (value instanceof float[] floats) {
            for (float element : floats) {
                pushNumber(element);
            }
            build(context, FLOAT32_ARRAY, floats.length);
        } else if (value instanceof int[] ints) {
            for (int element : ints) {
                pushNumber(element);
            }
            build(context, INT32_ARRAY, ints.length);
        } else if (value instanceof long[] longs) {
            for (long element : longs) {
                pushNumber(element);
            }
            build(context, UINT32_ARRAY, longs.length);
        } else {
            boolean[] flags = (boolean[]) value;
            for (boolean element : flags) {
                pushBoolean(element);
            }
            build(context, ARRAY, flags.length);
        }
    }

    @Import(module = "results", name = "pushNull")
    private static native void pushNull();

    @Import(module = "results", name = "pushNumber")
    private static native void pushNumber(double value);

    @Import(module = "results", name = "pushBoolean")
    private static native void pushBoolean(boolean value);

    @Import(module = "results", name = "addCharacter")
    private static native void addCharacter(char code);

    /** Pushes the characters added since the last string. */
    @Import(module = "results", name = "pushString")
    private static native void pushString();

    @Import(module = "results", name = "pushLocation")
    private static native void pushLocation(int context, int handle);

    @Import(module = "results", name = "pushObject")
    private static native void pushObject(int context, int handle, int kind);

    /** Replaces an extension's name with its object. */
    @Import(module = "results", name = "pushExtension")
    private static native void pushExtension(int context, int index);

    /** Replaces the top values with one that is made of them. */
    @Import(module = "results", name = "build")
    private static native void build(int context, int kind, int count);
}
