package dev.softgl.webgl.internal;

import dev.softgl.command.Image;

/** An image of a texture or a renderbuffer, as a framebuffer names it. It follows the object when that is redefined. */
record Attachment(GlObject object, int face, int level, int layer) {
    static Attachment of(Renderbuffer renderbuffer) {
        return renderbuffer == null ? null : new Attachment(renderbuffer, 0, 0, 0);
    }

    /** Null if the object has no such image. */
    Storage storage() {
        return object instanceof Texture texture ? texture.image(face, level) : ((Renderbuffer) object).storage;
    }

    InternalFormat format() {
        return storage().format();
    }

    Image image() {
        return new Image(storage().surface(), layer);
    }

    Image stencilImage() {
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
        Storage storage = storage();
        if (storage == null || storage.isEmpty() || layer >= storage.layers()) {
            return false;
        }
        if (object instanceof Texture texture && texture.immutableLevels == 0) {
            return texture.isBaseComplete()
                    && level >= texture.baseLevel
                    && level <= texture.lastLevel()
                    && (level == texture.baseLevel || texture.isMipmapComplete());
        }
        return true;
    }
}
