package dev.softgl.command;

/** The depth and stencil tests. One whose image is missing from the targets passes. */
public record DepthStencilState(Comparison depthTest, boolean depthWrite, StencilFace front, StencilFace back) {
    public static final DepthStencilState OFF =
            new DepthStencilState(Comparison.ALWAYS, false, StencilFace.OFF, StencilFace.OFF);
}
