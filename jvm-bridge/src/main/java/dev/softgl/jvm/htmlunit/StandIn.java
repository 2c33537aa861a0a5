package dev.softgl.jvm.htmlunit;

import dev.softgl.debug.DebugOptions;
import dev.softgl.debug.Debugger;
import dev.softgl.debug.PixelHistory;
import dev.softgl.debug.PlainData;
import dev.softgl.webgl.PixelVersion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.htmlunit.corejs.javascript.NativeArray;
import org.htmlunit.corejs.javascript.ScriptRuntime;
import org.htmlunit.corejs.javascript.Scriptable;
import org.htmlunit.corejs.javascript.ScriptableObject;
import org.htmlunit.corejs.javascript.Undefined;

/** The global {@code SoftGL} of a page that includes the bundle. The options withoutExtensions, checks and precision count. */
final class StandIn {
    private StandIn() {}

    static void install(Realm realm) {
        Scriptable global = realm.object();
        define(realm, global, "install", (receiver, arguments) -> {
            setOptions(
                    realm, arguments.length > 0 && arguments[0] instanceof Scriptable given ? given : realm.object());
            return Undefined.instance;
        });
        define(realm, global, "idle", (receiver, arguments) -> Realm.invoke(realm.global("Promise"), "resolve"));
        define(realm, global, "info", (receiver, arguments) -> {
            if (arguments.length == 0 || !(arguments[0] instanceof Wrapper gl) || gl != gl.owner.wrapper()) {
                return null;
            }
            Scriptable info = realm.object();
            int threads = gl.owner.threads();
            info.put("placement", info, threads > 1 ? "shared" : "inline");
            info.put("threads", info, threads);
            return info;
        });
        define(realm, global, "findings", (receiver, arguments) -> {
            PageContext context = contextOf("findings", arguments);
            return ScriptResults.convert(context, PlainData.of(context.findings()), false);
        });
        define(realm, global, "explain", (receiver, arguments) -> explain(Arrays.copyOf(arguments, 4)));
        global.put("version", global, StandIn.class.getPackage().getImplementationVersion());
        global.put("pixelVersion", global, PixelVersion.CURRENT);
        realm.window.put("SoftGL", realm.window, global);
    }

    private static PageContext contextOf(String function, Object[] arguments) {
        if (arguments.length == 0 || !(arguments[0] instanceof Wrapper gl) || gl != gl.owner.wrapper()) {
            throw Realm.typeError("SoftGL: " + function + " takes a context that is SoftGL's");
        }
        return gl.owner;
    }

    private static Object explain(Object[] arguments) {
        PageContext context = contextOf("explain", arguments);
        if (!(arguments[1] instanceof Number x) || !(arguments[2] instanceof Number y)) {
            throw Realm.typeError("SoftGL: explain takes a pixel");
        }
        Scriptable options = arguments[3] instanceof Scriptable given ? given : context.realm.object();
        Object trace = ScriptableObject.getProperty(options, "trace");
        int event = trace instanceof Number index && index.intValue() >= 0
                ? index.intValue()
                : Boolean.TRUE.equals(trace) ? Debugger.LAST_DRAW : Debugger.NO_TRACE;
        try {
            PixelHistory history = context.explain(
                    (int) Math.floor(x.doubleValue()),
                    (int) Math.floor(y.doubleValue()),
                    event,
                    isOn(options, "offscreen", false, true));
            return ScriptResults.convert(context, PlainData.of(history), false);
        } catch (IllegalArgumentException outside) {
            throw ScriptRuntime.constructError("RangeError", outside.getMessage());
        } catch (IllegalStateException impossible) {
            throw ScriptRuntime.constructError("Error", impossible.getMessage());
        }
    }

    /** Whether an option has the second of its two values. The first is its default. */
    private static boolean isOn(Scriptable options, String name, Object off, Object on) {
        Object given = ScriptableObject.getProperty(options, name);
        Object value = given == Scriptable.NOT_FOUND || Undefined.isUndefined(given)
                ? off
                : given instanceof CharSequence text ? text.toString() : given;
        if (!off.equals(value) && !on.equals(value)) {
            throw Realm.typeError("SoftGL: the option '" + name + "' must be " + off + " or " + on);
        }
        return on.equals(value);
    }

    private static void setOptions(Realm realm, Scriptable options) {
        DebugOptions debugging =
                new DebugOptions(isOn(options, "checks", false, true), isOn(options, "precision", "full", "mobile"));
        Object given = ScriptableObject.getProperty(options, "withoutExtensions");
        List<String> names = new ArrayList<>();
        if (given instanceof NativeArray array) {
            for (Object name : array) {
                names.add(ScriptRuntime.toString(name));
            }
        } else if (given != Scriptable.NOT_FOUND && !Undefined.isUndefined(given)) {
            throw Realm.typeError("SoftGL: the option 'withoutExtensions' must be an array of names");
        }
        try {
            realm.machine().setWithoutExtensions(names);
            realm.machine().setDebugOptions(debugging);
        } catch (IllegalArgumentException unknown) {
            throw Realm.typeError(unknown.getMessage());
        }
    }

    private static void define(Realm realm, Scriptable holder, String name, Realm.Body body) {
        holder.put(name, holder, realm.function(name, 0, body));
    }
}
