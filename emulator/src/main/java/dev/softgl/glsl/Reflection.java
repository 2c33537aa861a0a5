package dev.softgl.glsl;

import java.util.List;

/**
 * What a linked program shows to the API. The position in a list is the index that the API uses. Structures are listed
 * member by member ({@code lights[1].color}); the name of an array of a basic type ends in {@code [0]}.
 *
 * @param uniforms those of the default block, the samplers, and the members of uniform blocks
 * @param uniformWords the size of the default block
 * @param samplers the type of each sampler slot
 * @param blocks the position in this list is also the block's slot; an array of blocks has an entry an element
 * @param outputs the colour outputs that the fragment shader's text writes or declares
 * @param broadcast whether output 0 goes to every draw buffer ({@code gl_FragColor} with EXT_draw_buffers enabled)
 * @param usesDrawId whether the vertex shader reads {@code gl_DrawID}
 */
public record Reflection(
        List<Attribute> attributes,
        List<Uniform> uniforms,
        int uniformWords,
        List<GlType> samplers,
        List<Block> blocks,
        List<Output> outputs,
        boolean broadcast,
        List<Capture> captures,
        boolean usesDrawId,
        Repeats repeats) {

    /**
     * A draw is made once for each view, or for each sample, and told which by words of the default block.
     *
     * @param views as the vertex shader declares them, or 0
     * @param viewWord -1 if no shader asks for its view
     * @param sampleWord -1 unless the fragment shader runs for each sample
     */
    public record Repeats(int views, int viewWord, int sampleWord) {}

    /** Takes {@code type.columns()} locations. The location of a built-in such as {@code gl_VertexID} is -1. */
    public record Attribute(String name, GlType type, int location) {}

    /**
     * A uniform of a basic type, or an array of one.
     *
     * @param size the elements; 1 if it is no array
     * @param offset In the default block, the first word: elements follow each other every {@code type.components()}
     *     words, matrices column by column, and a bool is 0 or 1. For a sampler, its first slot (samplers take no
     *     words). In a uniform block, bytes. For built-in state, -1.
     * @param block the index of its uniform block, or -1
     * @param arrayStride in bytes; -1 outside a uniform block
     * @param matrixStride in bytes; -1 outside a uniform block
     */
    public record Uniform(
            String name,
            GlType type,
            int size,
            boolean array,
            int offset,
            int block,
            int arrayStride,
            int matrixStride,
            boolean rowMajor) {}

    /** A uniform block in the std140 layout. {@code uniforms} are indices into {@link Reflection#uniforms}. */
    public record Block(String name, int bytes, int[] uniforms, boolean inVertex, boolean inFragment) {}

    /** Takes {@code size} locations. Here an array's name has no {@code [0]}. A secondary one is only blended with. */
    public record Output(String name, GlType type, int size, boolean array, int location, boolean secondary) {}

    /**
     * A varying for transform feedback, of {@code size * type.components()} words a vertex.
     *
     * @param buffer the index of the binding that it goes to
     * @param wordOffset within a vertex's record in that buffer
     */
    public record Capture(String name, GlType type, int size, int buffer, int wordOffset) {}
}
