package dev.softgl.jvm.htmlunit;

import dev.softgl.webgl.PixelVersion;
import java.util.ArrayList;
import java.util.List;
import org.htmlunit.corejs.javascript.NativeArray;
import org.htmlunit.corejs.javascript.ScriptRuntime;
import org.htmlunit.corejs.javascript.Scriptable;
import org.htmlunit.corejs.javascript.ScriptableObject;
import org.htmlunit.corejs.javascript.Undefined;

/** The global {@code SoftGL} of a page that includes the bundle. Of the options, only withoutExtensions has a meaning here. */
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
        global.put("version", global, StandIn.class.getPackage().getImplementationVersion());
        global.put("pixelVersion", global, PixelVersion.CURRENT);
        realm.window.put("SoftGL", realm.window, global);
    }

    private static void setOptions(Realm realm, Scriptable options) {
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
        } catch (IllegalArgumentException unknown) {
            throw Realm.typeError(unknown.getMessage());
        }
    }

    private static void define(Realm realm, Scriptable holder, String name, Realm.Body body) {
        holder.put(name, holder, realm.function(name, 0, body));
    }
}
