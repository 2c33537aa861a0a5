package dev.softgl.jvm.junit;

import dev.softgl.debug.Finding;
import dev.softgl.jvm.host.CheckScope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.AssertionFailedError;

/** Carries out {@link FailOnFindings}. */
final class FindingsExtension implements BeforeEachCallback, AfterEachCallback {
    private static final ExtensionContext.Namespace SCOPES = ExtensionContext.Namespace.create(FindingsExtension.class);

    @Override
    public void beforeEach(ExtensionContext context) {
        context.getStore(SCOPES).put(CheckScope.class, new CheckScope());
    }

    @Override
    public void afterEach(ExtensionContext context) {
        try (CheckScope scope = context.getStore(SCOPES).remove(CheckScope.class, CheckScope.class)) {
            if (scope != null) {
                judge(scope.findings(), exceptions(context));
            }
        }
    }

    private static void judge(List<Finding> findings, List<Pattern> exceptions) {
        String report = findings.stream()
                .map(Finding::toString)
                .filter(text -> exceptions.stream()
                        .noneMatch(allowed -> allowed.matcher(text).find()))
                .collect(Collectors.joining("\n"));
        if (!report.isEmpty()) {
            throw new AssertionFailedError("SoftGL's checks found:\n" + report);
        }
    }

    /** Those of the method, and of the classes around it. */
    private static List<Pattern> exceptions(ExtensionContext test) {
        List<Pattern> patterns = new ArrayList<>();
        for (ExtensionContext level = test;
                level != null;
                level = level.getParent().orElse(null)) {
            AnnotationSupport.findAnnotation(level.getElement(), FailOnFindings.class)
                    .ifPresent(annotation -> Arrays.stream(annotation.except())
                            .map(Pattern::compile)
                            .forEach(patterns::add));
        }
        return patterns;
    }
}
