package dev.softgl.jvm.htmlunit;

import dev.softgl.webgl.PixelVersion;
import org.htmlunit.corejs.javascript.Scriptable;
import org.htmlunit.corejs.javascript.Undefined;

/** The global {@code SoftGL} of a page that includes the bundle. Its options are ignored. */
final class StandIn {
    private StandIn() {}

    static void install(Realm realm) {
        Scriptable global = realm.object();
        define(realm, global, "install", (receiver, arguments) -> Undefined.instance);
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

    private static void define(Realm realm, Scriptable holder, String name, Realm.Body body) {
        holder.put(name, holder, realm.function(name, 0, body));
    }
}
