package dev.softgl.tests.conformance;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.softgl.webgl.internal.core.ParameterValues;
import dev.softgl.webgl.internal.core.Rejection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/** The lines of the front that can reject a call, each as "class:line". */
final class RejectionSites {
    private static final String REJECTION = Rejection.class.getName();
    private static final String VALUES = ParameterValues.class.getName();

    private RejectionSites() {}

    /** From the bytecode: each call that makes a {@link Rejection}, by itself or through a helper of the core. */
    static Set<String> all() {
        return new ClassFileImporter()
                .importPackages("dev.softgl.webgl.internal").stream()
                        .filter(type -> !isHelper(type.getName()))
                        .flatMap(type -> type.getCodeUnitCallsFromSelf().stream())
                        .filter(RejectionSites::rejects)
                        .map(call -> call.getOriginOwner().getName() + ":" + call.getLineNumber())
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Those that do reject during some work. A rejection keeps no stack trace, but the flight recorder takes one. */
    static Set<String> reachedBy(Runnable work, Path scratchFile) throws IOException {
        try (Recording recording = new Recording()) {
            recording.enable("jdk.JavaExceptionThrow").withStackTrace();
            recording.start();
            work.run();
            recording.stop();
            recording.dump(scratchFile);
        }
        return RecordingFile.readAllEvents(scratchFile).stream()
                .filter(event -> event.getClass("thrownClass").getName().equals(REJECTION))
                .map(RejectionSites::siteOf)
                .collect(Collectors.toSet());
    }

    private static String siteOf(RecordedEvent event) {
        return event.getStackTrace().getFrames().stream()
                .filter(frame -> frame.getMethod().getType().getName().startsWith("dev.softgl.")
                        && !isHelper(frame.getMethod().getType().getName()))
                .map(frame -> frame.getMethod().getType().getName() + ":" + frame.getLineNumber())
                .findFirst()
                .orElseThrow();
    }

    private static boolean rejects(JavaAccess<?> call) {
        String owner = call.getTargetOwner().getName();
        return owner.equals(REJECTION) && !call.getName().equals("getMessage")
                || owner.equals(VALUES) && Set.of("when", "unknownName").contains(call.getName());
    }

    private static boolean isHelper(String type) {
        return type.equals(REJECTION) || type.equals(VALUES);
    }
}
