package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.WebGLSampler;
import dev.softgl.webgl.api.WebGLTexture;

/** The entry points for textures and samplers. */
interface TextureCalls extends Calls {
    @Override
    default void bindSampler(int unit, WebGLSampler sampler) {
        try {
            live().samplers.bindSampler(unit, (Sampler) sampler);
        } catch (RuntimeException failure) {
            fail("bindSampler", failure);
        }
    }

    @Override
    default WebGLSampler createSampler() {
        return new Sampler(context().current());
    }

    @Override
    default void deleteSampler(WebGLSampler sampler) {
        try {
            live().samplers.deleteSampler((Sampler) sampler);
        } catch (RuntimeException failure) {
            fail("deleteSampler", failure);
        }
    }

    @Override
    default Object getSamplerParameter(WebGLSampler sampler, int pname) {
        try {
            return live().samplers.getSamplerParameter((Sampler) sampler, pname);
        } catch (RuntimeException failure) {
            fail("getSamplerParameter", failure);
            return null;
        }
    }

    @Override
    default boolean isSampler(WebGLSampler sampler) {
        try {
            return Lifetime.exists(live(), (Sampler) sampler);
        } catch (RuntimeException failure) {
            fail("isSampler", failure);
            return false;
        }
    }

    @Override
    default void samplerParameterf(WebGLSampler sampler, int pname, float param) {
        try {
            live().samplers.samplerParameterf((Sampler) sampler, pname, param);
        } catch (RuntimeException failure) {
            fail("samplerParameterf", failure);
        }
    }

    @Override
    default void samplerParameteri(WebGLSampler sampler, int pname, int param) {
        try {
            live().samplers.samplerParameteri((Sampler) sampler, pname, param);
        } catch (RuntimeException failure) {
            fail("samplerParameteri", failure);
        }
    }

    @Override
    default void activeTexture(int texture) {
        try {
            live().textures.activeTexture(texture);
        } catch (RuntimeException failure) {
            fail("activeTexture", failure);
        }
    }

    @Override
    default void bindTexture(int target, WebGLTexture texture) {
        try {
            live().textures.bindTexture(target, (Texture) texture);
        } catch (RuntimeException failure) {
            fail("bindTexture", failure);
        }
    }

    @Override
    default WebGLTexture createTexture() {
        return new Texture(context().current());
    }

    @Override
    default void deleteTexture(WebGLTexture texture) {
        try {
            live().textures.deleteTexture((Texture) texture);
        } catch (RuntimeException failure) {
            fail("deleteTexture", failure);
        }
    }

    @Override
    default Object getTexParameter(int target, int pname) {
        try {
            return live().textures.getTexParameter(target, pname);
        } catch (RuntimeException failure) {
            fail("getTexParameter", failure);
            return null;
        }
    }

    @Override
    default boolean isTexture(WebGLTexture texture) {
        try {
            return Lifetime.exists(live(), (Texture) texture);
        } catch (RuntimeException failure) {
            fail("isTexture", failure);
            return false;
        }
    }

    @Override
    default void texParameterf(int target, int pname, float param) {
        try {
            live().textures.texParameterf(target, pname, param);
        } catch (RuntimeException failure) {
            fail("texParameterf", failure);
        }
    }

    @Override
    default void texParameteri(int target, int pname, int param) {
        try {
            live().textures.texParameteri(target, pname, param);
        } catch (RuntimeException failure) {
            fail("texParameteri", failure);
        }
    }
}
