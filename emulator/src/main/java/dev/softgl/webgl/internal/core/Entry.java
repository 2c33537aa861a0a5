package dev.softgl.webgl.internal.core;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the method that carries out a call of the API. The build writes the entry point, which finds the part in {@code
 * Gl}, does nothing if the context is lost, and turns a {@link Rejection} into the GL error.
 *
 * <p>The method has the call's name and parameters, with the front's classes for those of objects. It also serves an
 * extension's call of that name with a suffix ({@code drawBuffersWEBGL}), and an overload that lacks its last integers,
 * which are then 0. A {@code create*} call without parameters needs no method: it calls the object's constructor.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Entry {
    /** What a call that returns a number gives if it is rejected, or the context is lost. Others give null or false. */
    int failure() default 0;
}
