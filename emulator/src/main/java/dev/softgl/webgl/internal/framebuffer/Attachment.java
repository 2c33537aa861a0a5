package dev.softgl.webgl.internal.framebuffer;

import dev.softgl.command.Image;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.texture.GlTexture;
import dev.softgl.webgl.internal.texture.ImageStorage;
import dev.softgl.webgl.internal.texture.InternalFormat;

/**
 * An image of a texture or a renderbuffer, as a framebuffer names it. It follows the object when that is redefined.
 *
 * @param views how many layers from {@code layer} on are the views of OVR_multiview2; 0 for any other attachment
 */
public record Attachment(GlObject object, int face, int level, int layer, int views) {
    Attachment(GlObject object, int face, int level, int layer) {
        this(object, face, level, layer, 0);
    }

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
        return image(0);
    }

    public Image stencilImage() {
        return stencilImage(0);
    }

    public Image image(int view) {
        return new Image(storage().surface(), layer + view);
    }

    public Image stencilImage(int view) {
        return new Image(storage().stencilSurface(), layer + view);
    }

    boolean hasViewsOf(Attachment other) {
        return views == other.views && (views == 0 || layer == other.layer);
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
        if (storage == null || storage.isEmpty() || layer + Math.max(views, 1) > storage.layers()) {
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
