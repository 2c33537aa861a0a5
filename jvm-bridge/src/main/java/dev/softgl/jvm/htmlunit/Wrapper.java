package dev.softgl.jvm.htmlunit;

import org.htmlunit.corejs.javascript.ScriptableObject;

/** What a page holds of a context, an extension, a WebGL object or a record. */
final class Wrapper extends ScriptableObject {
    final transient Object target;
    /** The context that it came from. */
    final transient PageContext owner;

    private final String className;

    Wrapper(String className, Object target, PageContext owner) {
        this.className = className;
        this.target = target;
        this.owner = owner;
    }

    @Override
    public String getClassName() {
        return className;
    }
}
