package dev.softgl.jvm.htmlunit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.htmlunit.corejs.javascript.Function;
import org.htmlunit.corejs.javascript.ScriptRuntime;
import org.htmlunit.corejs.javascript.ScriptableObject;
import org.htmlunit.corejs.javascript.Undefined;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.javascript.host.Window;

/** The frames of one window. HtmlUnit keeps the callbacks of requestAnimationFrame, but never runs them itself. */
final class AnimationFrames {
    private final Realm realm;
    private final List<PageContext> contexts = new ArrayList<>();
    /** HtmlUnit's own handles start from 0 in each frame, so cancelling a spent one would cancel another's request. */
    private final Set<Integer> pending = new HashSet<>();

    private int lastHandle;
    private boolean hasRun;
    private double clock;
    /** Whether the callbacks that run now are told of that clock instead of HtmlUnit's. */
    private boolean stepping;

    AnimationFrames(Realm realm) {
        this.realm = realm;
    }

    void install() {
        Window window = realm.window;
        Function request = (Function) ScriptableObject.getProperty(window, "requestAnimationFrame");
        window.associateValue(AnimationFrames.class, this);
        window.put("requestAnimationFrame", window, realm.function("requestAnimationFrame", 1, (receiver, values) -> {
            if (values.length == 0 || !(values[0] instanceof Function callback)) {
                throw Realm.typeError("requestAnimationFrame takes a function");
            }
            int handle = ++lastHandle;
            pending.add(handle);
            Function timed = realm.function("", 1, (self, time) -> {
                if (pending.remove(handle)) {
                    realm.call(callback, self, stepping ? clock : time[0]);
                }
                return Undefined.instance;
            });
            realm.call(request, window, timed);
            return handle;
        }));
        window.put("cancelAnimationFrame", window, realm.function("cancelAnimationFrame", 1, (receiver, values) -> {
            pending.remove(ScriptRuntime.toInt32(values, 0));
            return Undefined.instance;
        }));
    }

    /** Null unless the page is still in its window, and that has WebGL. */
    static AnimationFrames of(HtmlPage page) {
        return page.getEnclosingWindow().getEnclosedPage() == page
                        && page.getEnclosingWindow().getScriptableObject() instanceof Window window
                ? (AnimationFrames) window.getAssociatedValue(AnimationFrames.class)
                : null;
    }

    void add(PageContext context) {
        contexts.add(context);
    }

    /**
     * Runs one frame of a page and of its frames. The one before is composited only now, so that a test can still read it.
     *
     * @param millis since the last frame, or NaN for the real time
     */
    static void run(HtmlPage page, double millis) {
        // HtmlUnit runs a page's timers on another thread, under this lock.
        synchronized (page) {
            AnimationFrames frames = of(page);
            if (frames != null) {
                frames.step(millis);
            }
        }
        for (var frame : page.getFrames()) {
            if (frame.getEnclosedPage() instanceof HtmlPage inner) {
                run(inner, millis);
            }
        }
    }

    private void step(double millis) {
        if (hasRun) {
            contexts.forEach(PageContext::composite);
        }
        hasRun = true;
        stepping = !Double.isNaN(millis);
        clock += stepping ? millis : 0;
        try {
            realm.window.animateAnimationsFrames();
        } finally {
            stepping = false;
        }
    }
}
