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
            "render", Set.of("pipeline", "shader", "kernel", "command", "format", "memory"),
            "debug", Set.of("webgl", "glsl", "render", "pipeline", "shader", "kernel", "command", "format", "memory"));
    private static final Map<String, Set<String>> FRONT_MAY_USE = Map.of(
            "core", Set.of(),
            "state", Set.of("core"),
            "query", Set.of("core"),
            "buffer", Set.of("core"),
            "texture", Set.of("core", "buffer"),
            "program", Set.of("core", "buffer"),
            "framebuffer", Set.of("core", "state", "buffer", "texture"),
            "draw", Set.of("core", "state", "query", "buffer", "texture", "program", "framebuffer"));

    @Test
    void eachPackageUsesOnlyThoseBelowIt() {
        checkLayers("dev.softgl.", MAY_USE);
    }

    @Test
    void eachPartOfTheFrontUsesOnlyThoseBelowIt() {
        checkLayers("dev.softgl.webgl.internal.", FRONT_MAY_USE);
    }

    @Test
    void noPartOfTheFrontReachesTheWhole() {
        noClasses()
                .that()
                .resideInAPackage("dev.softgl.webgl.internal.*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.softgl.webgl.internal")
                .check(CLASSES);
    }

    @Test
    void theEmulatorRunsOnEveryHost() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.teavm..", "java.awt..", "java.lang.reflect..")
                .check(CLASSES);
    }

    private static void checkLayers(String parent, Map<String, Set<String>> mayUse) {
        mayUse.forEach((layer, allowed) -> noClasses()
                .that()
                .resideInAPackage(parent + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(mayUse.keySet().stream()
                        .filter(other -> !other.equals(layer) && !allowed.contains(other))
                        .map(other -> parent + other + "..")
                        .toArray(String[]::new))
                .check(CLASSES));
    }
}
