package dev.softgl.jvm.htmlunit;

import dev.softgl.jvm.host.CheckScope;
import dev.softgl.jvm.host.JvmMachine;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLRenderingContext;
import org.htmlunit.corejs.javascript.Context;
import org.htmlunit.corejs.javascript.Function;
import org.htmlunit.corejs.javascript.LambdaFunction;
import org.htmlunit.corejs.javascript.ScriptRuntime;
import org.htmlunit.corejs.javascript.Scriptable;
import org.htmlunit.corejs.javascript.ScriptableObject;
import org.htmlunit.corejs.javascript.VarScope;
import org.htmlunit.javascript.host.Window;

/** One window's WebGL, and the few ways in which the bridge calls into its JavaScript. */
final class Realm {
    /** The body of a function. A missing argument is not in the array. */
    interface Body {
        Object call(Object receiver, Object[] arguments);
    }

    final Window window;
    final VarScope scope;
    final Interfaces interfaces = new Interfaces(this);
    final AnimationFrames frames = new AnimationFrames(this);

    /** Taken before the page can replace it with a fake timer. */
    private final Function setTimeout;

    /** Taken while the page loads: the machine may be made on the thread of its timers. */
    private final CheckScope checks = CheckScope.current();

    private JvmMachine machine;

    Realm(Window window) {
        this.window = window;
        scope = ScriptableObject.getTopLevelScope(window.getParentScope());
        setTimeout = (Function) ScriptableObject.getProperty(window, "setTimeout");
    }

    void install() {
        interfaces.expose(WebGLRenderingContext.class);
        interfaces.expose(WebGL2RenderingContext.class);
        Canvases.install(this);
        frames.install();
        StandIn.install(this);
    }

    JvmMachine machine() {
        if (machine == null) {
            machine = new JvmMachine();
            machine.setScope(checks);
        }
        return machine;
    }

    LambdaFunction function(String name, int length, Body body) {
        return new LambdaFunction(
                scope, name, length, (context, callScope, receiver, arguments) -> body.call(receiver, arguments));
    }

    ScriptableObject object() {
        return (ScriptableObject) Context.getCurrentContext().newObject(scope);
    }

    Scriptable array(Object[] elements) {
        return Context.getCurrentContext().newArray(scope, elements);
    }

    Scriptable construct(String type, Object... arguments) {
        return Context.getCurrentContext().newObject(scope, type, arguments);
    }

    Scriptable global(String name) {
        return (Scriptable) ScriptableObject.getProperty(scope, name);
    }

    Object call(Function function, Object receiver, Object... arguments) {
        return function.call(Context.getCurrentContext(), scope, receiver, arguments);
    }

    static Object invoke(Object receiver, String method, Object... arguments) {
        return ScriptableObject.callMethod((Scriptable) receiver, method, arguments);
    }

    void queueTask(Runnable action) {
        Runnable queue = () -> call(
                setTimeout,
                window,
                function("", 0, (receiver, arguments) -> {
                    action.run();
                    return null;
                }),
                0);
        // Java code may read a canvas from outside any script.
        window.getWebWindow()
                .getWebClient()
                .getJavaScriptEngine()
                .getContextFactory()
                .call(context -> {
                    queue.run();
                    return null;
                });
    }

    static RuntimeException typeError(String message) {
        return ScriptRuntime.typeError(message);
    }
}
