package dev.softgl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.softgl");
    private static final Map<String, Set<String>> MAY_USE = Map.of(
            "memory", Set.of(),
            "format", Set.of(),
            "command", Set.of("format", "memory"),
            "kernel", Set.of("memory"),
            "shader", Set.of("kernel"),
            "glsl", Set.of("shader", "kernel", "command"),
            "webgl", Set.of("glsl", "command", "format", "memory", "kernel"),
            "pipeline", Set.of("shader", "kernel", "command", "format"),
            "render", Set.of("pipeline", "shader", "kernel", "command", "format", "memory"));

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        MAY_USE.forEach((layer, allowed) -> noClasses()
                .that()
                .resideInAPackage("dev.softgl." + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(MAY_USE.keySet().stream()
                        .filter(other -> !other.equals(layer) && !allowed.contains(other))
                        .map(other -> "dev.softgl." + other + "..")
                        .toArray(String[]::new))
                .check(CLASSES));
    }

    @Test
    void theEmulatorRunsOnEveryHost() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.teavm..", "java.awt..", "java.lang.reflect..")
                .check(CLASSES);
    }
}
