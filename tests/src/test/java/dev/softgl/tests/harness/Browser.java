package dev.softgl.tests.harness;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Locale;

/** A browser to test in. If it is not installed, its tests are reported as skipped, or fail with -Dci. */
public enum Browser {
    /** Without any WebGL of its own. */
    CHROMIUM,
    /** Without any WebGL of its own. */
    FIREFOX,
    /** WebKitGTK, without any WebGL of its own. It has one tab at a time, which can only load and evaluate. */
    WEBKIT,
    /** Chromium with WebGL, on SwiftShader. */
    SWIFTSHADER;

    public static List<Browser> withoutWebGl() {
        return List.of(CHROMIUM, FIREFOX);
    }

    /** What a page reports in a Firefox that no WebDriver controls. See undriven-firefox.js. */
    public static JsonElement askUndrivenFirefox(String url) {
        return Driver.request("askUndrivenFirefox", url);
    }

    /** A new tab of 1280 by 720. */
    public Tab open() {
        return new Tab(Driver.request("open", id()).getAsInt());
    }

    public Tab open(String url) {
        return open().go(url);
    }

    /** Stops all its processes for a while. */
    public void freeze(int millis) {
        Driver.request("freeze", id(), millis);
    }

    public String executable() {
        return Driver.request("find", id()).getAsString();
    }

    private String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
