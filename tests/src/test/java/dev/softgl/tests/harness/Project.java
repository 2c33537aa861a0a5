package dev.softgl.tests.harness;

import java.nio.file.Path;

/** Places in the checkout. Tests run in the folder of their module. */
public final class Project {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path TESTS = ROOT.resolve("tests");
    public static final Path DIST = ROOT.resolve("browser-bridge/target/dist");
    public static final Path REFERENCE = ROOT.resolve("reference");

    /** With -Dci a missing browser is a failure, and the slowest tests run too. */
    public static final boolean IS_CI = Boolean.getBoolean("ci");

    private Project() {}
}
