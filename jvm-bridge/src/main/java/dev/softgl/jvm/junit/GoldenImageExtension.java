package dev.softgl.jvm.junit;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    /** A test's id numbers the run of each parameterized class around it, and then that of the method. */
    private static final Pattern RUN = Pattern.compile(":#(\\d+)]");

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == GoldenImage.class
                && context.getTestMethod().isPresent();
    }

    @Override
    public GoldenImage resolveParameter(ParameterContext parameter, ExtensionContext context) {
        String folder = context.getRequiredTestClass().getName();
        String method = context.getRequiredTestMethod().getName();
        String id = context.getUniqueId();
        return new GoldenImage(
                Path.of(setting(context, "directory", "src/test/resources/golden"), folder),
                Path.of(setting(context, "output", "target/golden"), folder),
                method + runs(id),
                method + runs(id.substring(id.lastIndexOf("/["))),
                Boolean.parseBoolean(setting(context, "update", "false")));
    }

    private static String runs(String id) {
        return RUN.matcher(id).results().map(run -> "-" + run.group(1)).collect(Collectors.joining());
    }

    private static String setting(ExtensionContext context, String name, String otherwise) {
        return context.getConfigurationParameter("softgl.golden." + name).orElse(otherwise);
    }
}
