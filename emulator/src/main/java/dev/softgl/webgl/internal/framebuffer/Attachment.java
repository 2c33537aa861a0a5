package dev.softgl.webgl.internal.framebuffer;

import dev.softgl.command.Image;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.texture.GlTexture;
import dev.softgl.webgl.internal.texture.ImageStorage;
import dev.softgl.webgl.internal.texture.InternalFormat;

/** An image of a texture or a renderbuffer, as a framebuffer names it. It follows the object when that is redefined. */
public record Attachment(GlObject object, int face, int level, int layer) {
    static Attachment of(GlRenderbuffer renderbuffer) {
        return renderbuffer == null ? null : new Attachment(renderbuffer, 0, 0, 0);
    }

    /** Null if the object has no such image. */
    public ImageStorage storage() {
        return object instanceof GlTexture texture ? texture.image(face, level) : ((GlRenderbuffer) object).storage;
    }

    public InternalFormat format() {
        return storage().format();
    }

    public Image image() {
        return new Image(storage().surface(), layer);
    }

    public Image stencilImage() {
        return new Image(storage().stencilSurface(), layer);
    }

    boolean isSameAs(Attachment other) {
        return other != null
                && object == other.object
                && face == other.face
                && level == other.level
                && layer == other.layer;
    }

    /** OpenGL ES 3.0, section 4.4.4.1, but for the format. */
    boolean isComplete() {
        ImageStorage storage = storage();
        if (storage == null || storage.isEmpty() || layer >= storage.layers()) {
            return false;
        }
        if (object instanceof GlTexture texture && texture.immutableLevels == 0) {
            return texture.isBaseComplete()
                    && level >= texture.baseLevel
                    && level <= texture.lastLevel()
                    && (level == texture.baseLevel || texture.isMipmapComplete());
        }
        return true;
    }
}
