package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGLExtension;
import java.util.List;

/** The entry points for the context itself, its drawing buffer and its extensions. */
interface LifecycleCalls extends Calls {
    @Override
    default int drawingBufferWidth() {
        return isContextLost() ? 0 : context().current().drawingBuffer.width();
    }

    @Override
    default int drawingBufferHeight() {
        return isContextLost() ? 0 : context().current().drawingBuffer.height();
    }

    @Override
    default int drawingBufferFormat() {
        return isContextLost() ? NONE : context().current().drawingBuffer.format().name;
    }

    @Override
    default String drawingBufferColorSpace() {
        return context().drawingBufferColorSpace;
    }

    @Override
    default void drawingBufferColorSpace(String colorSpace) {
        if (isColorSpace(colorSpace) && !colorSpace.equals(drawingBufferColorSpace())) {
            context().drawingBufferColorSpace = colorSpace;
            Gl gl = context().current();
            context().whileAlive(gl, () -> gl.drawingBuffer.resize(drawingBufferWidth(), drawingBufferHeight()));
        }
    }

    @Override
    default String unpackColorSpace() {
        return context().unpackColorSpace;
    }

    @Override
    default void unpackColorSpace(String colorSpace) {
        if (isColorSpace(colorSpace)) {
            context().unpackColorSpace = colorSpace;
        }
    }

    @Override
    default ContextAttributes getContextAttributes() {
        return isContextLost() ? null : context().attributes;
    }

    @Override
    default boolean isContextLost() {
        return context().current() == null;
    }

    @Override
    default int getError() {
        return context().errors.take();
    }

    @Override
    default void drawingBufferStorage(int sizedFormat, int width, int height) {
        try {
            live().drawingBuffer.drawingBufferStorage(sizedFormat, width, height);
        } catch (RuntimeException failure) {
            fail("drawingBufferStorage", failure);
        }
    }

    @Override
    default void finish() {
        try {
            live().finish();
        } catch (RuntimeException failure) {
            fail("finish", failure);
        }
    }

    @Override
    default WebGLExtension getExtension(String name) {
        try {
            return live().extensions.getExtension(name);
        } catch (RuntimeException failure) {
            fail("getExtension", failure);
            return null;
        }
    }

    @Override
    default List<String> getSupportedExtensions() {
        try {
            return live().extensions.getSupportedExtensions();
        } catch (RuntimeException failure) {
            fail("getSupportedExtensions", failure);
            return null;
        }
    }

    private static boolean isColorSpace(String name) {
        return name.equals("srgb") || name.equals("display-p3");
    }
}
