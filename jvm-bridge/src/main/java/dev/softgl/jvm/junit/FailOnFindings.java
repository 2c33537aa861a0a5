package dev.softgl.jvm.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Turns checks on for the canvases and HtmlUnit pages that a test or its {@code @BeforeEach} methods make, and fails the
 * test if they have a finding when it ends.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ExtendWith(FindingsExtension.class)
public @interface FailOnFindings {
    /** Regular expressions. A finding is allowed if one of them occurs in its message or in its line of the shader. */
    String[] except() default {};
}
