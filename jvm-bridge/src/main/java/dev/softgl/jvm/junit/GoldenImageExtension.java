package dev.softgl.jvm.junit;

import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives a test method its {@link GoldenImage}. These system properties or JUnit configuration parameters steer it:
 *
 * <ul>
 *   <li>{@code softgl.golden.update}: {@code true} writes the goldens instead of failing.
 *   <li>{@code softgl.golden.directory}: where they are; {@code src/test/resources/golden} by default.
 *   <li>{@code softgl.golden.output}: where a failure leaves its pictures; {@code target/golden} by default.
 * </ul>
 */
public final class GoldenImageExtension implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == GoldenImage.class
                && context.getTestMethod().isPresent();
    }

    @Override
    public GoldenImage resolveParameter(ParameterContext parameter, ExtensionContext context) {
        String folder = context.getRequiredTestClass().getName();
        // The runs of a parameterized or repeated test have ids that end in "#1", "#2" and so on.
        String run = context.getUniqueId().replaceFirst(".*?(?:#(\\d+)])?$", "$1");
        return new GoldenImage(
                Path.of(setting(context, "directory", "src/test/resources/golden"), folder),
                Path.of(setting(context, "output", "target/golden"), folder),
                context.getRequiredTestMethod().getName() + (run.isEmpty() ? "" : "-" + run),
                Boolean.parseBoolean(setting(context, "update", "false")));
    }

    private static String setting(ExtensionContext context, String name, String otherwise) {
        return context.getConfigurationParameter("softgl.golden." + name).orElse(otherwise);
    }
}
