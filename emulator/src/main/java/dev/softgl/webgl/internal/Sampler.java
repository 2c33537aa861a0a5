package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.WebGLSampler;

/** A sampler object. */
final class Sampler extends WebGLSampler implements GlObject {
    final SamplerParameters parameters = new SamplerParameters();

    private final Lifetime lifetime;

    Sampler(Gl owner) {
        lifetime = new Lifetime(owner, this);
        lifetime.everBound = true;
    }

    @Override
    public Lifetime lifetime() {
        return lifetime;
    }
}
