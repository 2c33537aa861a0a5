package dev.softgl.jvm.htmlunit;

import org.htmlunit.Page;
import org.htmlunit.WebClient;
import org.htmlunit.WebWindow;
import org.htmlunit.corejs.javascript.Script;
import org.htmlunit.corejs.javascript.VarScope;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.javascript.JavaScriptEngine;
import org.htmlunit.javascript.host.Window;

/** HtmlUnit's engine, with WebGL in each window. */
final class WebGLScriptEngine extends JavaScriptEngine {
    /** How {@code softgl.js} begins. It needs WebAssembly, and the bridge stands in for it. */
    private static final String BUNDLE_BANNER = "/*! SoftGL";

    WebGLScriptEngine(WebClient client) {
        super(client);
    }

    @Override
    public void initialize(WebWindow window, Page page) {
        super.initialize(window, page);
        if (window.getScriptableObject() instanceof Window global && getContextFactory() != null) {
            getContextFactory().call(context -> {
                new Realm(global).install();
                return null;
            });
        }
    }

    @Override
    public Script compile(HtmlPage page, VarScope scope, String source, String name, int line) {
        return super.compile(page, scope, source.startsWith(BUNDLE_BANNER) ? "" : source, name, line);
    }
}
