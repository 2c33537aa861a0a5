package dev.softgl.webgl.internal;

import static dev.softgl.webgl.internal.Rejection.checkValue;

/** The sampler object of each texture unit. */
final class Samplers {
    private final Gl gl;
    private final Sampler[] bound = new Sampler[Textures.UNITS];

    Samplers(Gl gl) {
        this.gl = gl;
    }

    Sampler at(int unit) {
        return bound[unit];
    }

    void bindSampler(int unit, Sampler sampler) {
        Lifetime.checkUsable(gl, sampler);
        checkValue(unit >= 0 && unit < bound.length, "no such texture unit");
        bound[unit] = Lifetime.swap(bound[unit], sampler);
        gl.cache.texturesChanged();
    }

    void deleteSampler(Sampler sampler) {
        if (Lifetime.isDeletable(gl, sampler)) {
            for (int unit = 0; unit < bound.length; unit++) {
                if (bound[unit] == sampler) {
                    bindSampler(unit, null);
                }
            }
            sampler.lifetime().delete();
        }
    }

    void samplerParameteri(Sampler sampler, int name, int value) {
        Lifetime.checkUsable(gl, sampler);
        sampler.parameters.set(gl, name, value, value);
    }

    void samplerParameterf(Sampler sampler, int name, float value) {
        Lifetime.checkUsable(gl, sampler);
        sampler.parameters.set(gl, name, SamplerParameters.round(value), value);
    }

    Object getSamplerParameter(Sampler sampler, int name) {
        Lifetime.checkUsable(gl, sampler);
        return sampler.parameters.get(gl, name);
    }
}
