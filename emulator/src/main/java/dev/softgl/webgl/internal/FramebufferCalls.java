package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.command.Blit;
import dev.softgl.command.Rect;
import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.WebGLFramebuffer;
import dev.softgl.webgl.api.WebGLRenderbuffer;
import dev.softgl.webgl.api.WebGLTexture;

/** The entry points for framebuffers and renderbuffers, and for reading from them. */
interface FramebufferCalls extends Calls {
    @Override
    default void bindFramebuffer(int target, WebGLFramebuffer framebuffer) {
        try {
            live().framebuffers.bindFramebuffer(target, (Framebuffer) framebuffer);
        } catch (RuntimeException failure) {
            fail("bindFramebuffer", failure);
        }
    }

    @Override
    default int checkFramebufferStatus(int target) {
        try {
            return live().framebuffers.checkFramebufferStatus(target);
        } catch (RuntimeException failure) {
            fail("checkFramebufferStatus", failure);
            return context().current() == null ? FRAMEBUFFER_UNSUPPORTED : NONE;
        }
    }

    @Override
    default WebGLFramebuffer createFramebuffer() {
        return new Framebuffer(context().current());
    }

    @Override
    default void deleteFramebuffer(WebGLFramebuffer framebuffer) {
        try {
            live().framebuffers.deleteFramebuffer((Framebuffer) framebuffer);
        } catch (RuntimeException failure) {
            fail("deleteFramebuffer", failure);
        }
    }

    @Override
    default void drawBuffers(int[] buffers) {
        try {
            live().framebuffers.drawBuffers(buffers);
        } catch (RuntimeException failure) {
            fail("drawBuffers", failure);
        }
    }

    @Override
    default void framebufferRenderbuffer(
            int target, int attachment, int renderbuffertarget, WebGLRenderbuffer renderbuffer) {
        try {
            live().framebuffers
                    .framebufferRenderbuffer(target, attachment, renderbuffertarget, (Renderbuffer) renderbuffer);
        } catch (RuntimeException failure) {
            fail("framebufferRenderbuffer", failure);
        }
    }

    @Override
    default void framebufferTexture2D(int target, int attachment, int textarget, WebGLTexture texture, int level) {
        try {
            live().framebuffers.framebufferTexture2D(target, attachment, textarget, (Texture) texture, level);
        } catch (RuntimeException failure) {
            fail("framebufferTexture2D", failure);
        }
    }

    @Override
    default void framebufferTextureLayer(int target, int attachment, WebGLTexture texture, int level, int layer) {
        try {
            live().framebuffers.framebufferTextureLayer(target, attachment, (Texture) texture, level, layer);
        } catch (RuntimeException failure) {
            fail("framebufferTextureLayer", failure);
        }
    }

    @Override
    default Object getFramebufferAttachmentParameter(int target, int attachment, int pname) {
        try {
            return AttachmentParameters.get(live(), target, attachment, pname);
        } catch (RuntimeException failure) {
            fail("getFramebufferAttachmentParameter", failure);
            return null;
        }
    }

    @Override
    default void invalidateFramebuffer(int target, int[] attachments) {
        try {
            live().framebuffers.invalidate(target, attachments, 0, 0);
        } catch (RuntimeException failure) {
            fail("invalidateFramebuffer", failure);
        }
    }

    @Override
    default void invalidateSubFramebuffer(int target, int[] attachments, int x, int y, int width, int height) {
        try {
            live().framebuffers.invalidate(target, attachments, width, height);
        } catch (RuntimeException failure) {
            fail("invalidateSubFramebuffer", failure);
        }
    }

    @Override
    default boolean isFramebuffer(WebGLFramebuffer framebuffer) {
        try {
            return Lifetime.exists(live(), (Framebuffer) framebuffer);
        } catch (RuntimeException failure) {
            fail("isFramebuffer", failure);
            return false;
        }
    }

    @Override
    default void readBuffer(int src) {
        try {
            live().framebuffers.readBuffer(src);
        } catch (RuntimeException failure) {
            fail("readBuffer", failure);
        }
    }

    @Override
    default void blitFramebuffer(
            int srcX0,
            int srcY0,
            int srcX1,
            int srcY1,
            int dstX0,
            int dstY0,
            int dstX1,
            int dstY1,
            int mask,
            int filter) {
        try {
            live().copies
                    .blitFramebuffer(
                            new Blit.Corners(srcX0, srcY0, srcX1, srcY1),
                            new Blit.Corners(dstX0, dstY0, dstX1, dstY1),
                            mask,
                            filter);
        } catch (RuntimeException failure) {
            fail("blitFramebuffer", failure);
        }
    }

    @Override
    default void copyTexImage2D(
            int target, int level, int internalformat, int x, int y, int width, int height, int border) {
        try {
            live().copies.copyTexImage2D(target, level, internalformat, x, y, width, height, border);
        } catch (RuntimeException failure) {
            fail("copyTexImage2D", failure);
        }
    }

    @Override
    default void copyTexSubImage2D(
            int target, int level, int xoffset, int yoffset, int x, int y, int width, int height) {
        try {
            live().copies.copySubImage(Region.flat(target, level, xoffset, yoffset, width, height), x, y);
        } catch (RuntimeException failure) {
            fail("copyTexSubImage2D", failure);
        }
    }

    @Override
    default void copyTexSubImage3D(
            int target, int level, int xoffset, int yoffset, int zoffset, int x, int y, int width, int height) {
        try {
            live().copies
                    .copySubImage(Region.layered(target, level, xoffset, yoffset, zoffset, width, height, 1), x, y);
        } catch (RuntimeException failure) {
            fail("copyTexSubImage3D", failure);
        }
    }

    @Override
    default void readPixels(int x, int y, int width, int height, int format, int type, ArrayBufferView pixels) {
        try {
            live().reads.toView(new Rect(x, y, width, height), format, type, pixels, 0);
        } catch (RuntimeException failure) {
            fail("readPixels", failure);
        }
    }

    @Override
    default void readPixels(int x, int y, int width, int height, int format, int type, long offset) {
        try {
            live().reads.toBuffer(new Rect(x, y, width, height), format, type, offset);
        } catch (RuntimeException failure) {
            fail("readPixels", failure);
        }
    }

    @Override
    default void readPixels(
            int x, int y, int width, int height, int format, int type, ArrayBufferView dstData, long dstOffset) {
        try {
            live().reads.toView(new Rect(x, y, width, height), format, type, dstData, dstOffset);
        } catch (RuntimeException failure) {
            fail("readPixels", failure);
        }
    }

    @Override
    default void bindRenderbuffer(int target, WebGLRenderbuffer renderbuffer) {
        try {
            live().renderbuffers.bindRenderbuffer(target, (Renderbuffer) renderbuffer);
        } catch (RuntimeException failure) {
            fail("bindRenderbuffer", failure);
        }
    }

    @Override
    default WebGLRenderbuffer createRenderbuffer() {
        return new Renderbuffer(context().current());
    }

    @Override
    default void deleteRenderbuffer(WebGLRenderbuffer renderbuffer) {
        try {
            live().renderbuffers.deleteRenderbuffer((Renderbuffer) renderbuffer);
        } catch (RuntimeException failure) {
            fail("deleteRenderbuffer", failure);
        }
    }

    @Override
    default Object getInternalformatParameter(int target, int internalformat, int pname) {
        try {
            return live().renderbuffers.getInternalformatParameter(target, internalformat, pname);
        } catch (RuntimeException failure) {
            fail("getInternalformatParameter", failure);
            return null;
        }
    }

    @Override
    default Object getRenderbufferParameter(int target, int pname) {
        try {
            return live().renderbuffers.getRenderbufferParameter(target, pname);
        } catch (RuntimeException failure) {
            fail("getRenderbufferParameter", failure);
            return null;
        }
    }

    @Override
    default boolean isRenderbuffer(WebGLRenderbuffer renderbuffer) {
        try {
            return Lifetime.exists(live(), (Renderbuffer) renderbuffer);
        } catch (RuntimeException failure) {
            fail("isRenderbuffer", failure);
            return false;
        }
    }

    @Override
    default void renderbufferStorage(int target, int internalformat, int width, int height) {
        try {
            live().renderbuffers.renderbufferStorageMultisample(target, 0, internalformat, width, height);
        } catch (RuntimeException failure) {
            fail("renderbufferStorage", failure);
        }
    }

    @Override
    default void renderbufferStorageMultisample(int target, int samples, int internalformat, int width, int height) {
        try {
            live().renderbuffers.renderbufferStorageMultisample(target, samples, internalformat, width, height);
        } catch (RuntimeException failure) {
            fail("renderbufferStorageMultisample", failure);
        }
    }
}
