package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Lifetime;

/** The sampler object of each texture unit. */
public final class Samplers {
    private final Core core;
    private final GlSampler[] bound = new GlSampler[Textures.UNITS];

    public Samplers(Core core) {
        this.core = core;
    }

    public GlSampler at(int unit) {
        return bound[unit];
    }

    @Entry
    public void bindSampler(int unit, GlSampler sampler) {
        Lifetime.checkUsable(core, sampler);
        checkValue(unit >= 0 && unit < bound.length, "no such texture unit");
        bound[unit] = Lifetime.swap(bound[unit], sampler);
        core.changes.texturesChanged();
    }

    @Entry
    public boolean isSampler(GlSampler sampler) {
        return Lifetime.exists(core, sampler);
    }

    @Entry
    public void deleteSampler(GlSampler sampler) {
        if (Lifetime.isDeletable(core, sampler)) {
            for (int unit = 0; unit < bound.length; unit++) {
                if (bound[unit] == sampler) {
                    bindSampler(unit, null);
                }
            }
            sampler.lifetime().delete();
        }
    }

    @Entry
    public void samplerParameteri(GlSampler sampler, int name, int value) {
        Lifetime.checkUsable(core, sampler);
        sampler.parameters.set(core, name, value, value);
    }

    @Entry
    public void samplerParameterf(GlSampler sampler, int name, float value) {
        Lifetime.checkUsable(core, sampler);
        sampler.parameters.set(core, name, SamplerParameters.round(value), value);
    }

    @Entry
    public Object getSamplerParameter(GlSampler sampler, int name) {
        Lifetime.checkUsable(core, sampler);
        return sampler.parameters.get(core, name);
    }
}
