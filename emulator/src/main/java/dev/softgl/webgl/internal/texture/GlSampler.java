package dev.softgl.webgl.internal.texture;

import dev.softgl.webgl.api.WebGLSampler;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;

/** A sampler object. */
public final class GlSampler extends WebGLSampler implements GlObject {
    public final SamplerParameters parameters = new SamplerParameters();

    private final Lifetime lifetime;

    public GlSampler(Core owner) {
        lifetime = new Lifetime(owner, this);
        lifetime.everBound = true;
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }
}
