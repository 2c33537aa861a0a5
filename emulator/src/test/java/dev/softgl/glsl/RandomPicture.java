package dev.softgl.glsl;

/** A {@link RandomShader} to draw into an RGBA32UI target, and the bits that it gives when each pixel runs alone. */
public record RandomPicture(long seed) {
    public static final int SIZE = 8;
    /** Three vertices cover the target. */
    public static final String VERTEX_SHADER = Shaders.ES3
            + "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }";

    public String fragmentShader() {
        return Shaders.ES3 + "precision highp float;" + new RandomShader(seed).globals() + """
                out uvec4 bits;
                void main() {
                  ivec2 p = ivec2(gl_FragCoord);
                  bits = floatBitsToUint(compute(vec4(p.x, 2.5 - float(p.y), float(p.x * p.y) / 8.0, (p.x + p.y) % 3)));
                }""";
    }

    public int[] expectedBits() {
        Invocation alone = new Invocation(new RandomShader(seed).globals(), "r = compute(argument)", "argument", true);
        int[] bits = new int[4 * SIZE * SIZE];
        for (int pixel = 0; pixel < SIZE * SIZE; pixel++) {
            int x = pixel % SIZE;
            int y = pixel / SIZE;
            float[] result = alone.run(x, 2.5f - y, x * y / 8f, (x + y) % 3);
            for (int i = 0; i < 4; i++) {
                bits[4 * pixel + i] = Float.floatToIntBits(result[i]);
            }
        }
        return bits;
    }
}
