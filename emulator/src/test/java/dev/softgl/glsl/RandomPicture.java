package dev.softgl.glsl;

/** A {@link RandomShader} to draw into an RGBA32UI target, and the bits that it gives when each pixel runs alone.
 *
 * @param mobile whether its floats are mediump, with a phone's precision
 */
public record RandomPicture(long seed, boolean mobile) {
    public static final int SIZE = 8;
    /** Three vertices cover the target. */
    public static final String VERTEX_SHADER = Shaders.ES3
            + "void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }";

    public RandomPicture(long seed) {
        this(seed, false);
    }

    private String globals() {
        String precisions = "precision " + (mobile ? "mediump" : "highp") + " float; precision highp int;";
        return precisions + new RandomShader(seed).globals() + "precision highp float;";
    }

    public String fragmentShader() {
        return Shaders.ES3 + globals() + """
                out uvec4 bits;
                void main() {
                  ivec2 p = ivec2(gl_FragCoord);
                  bits = floatBitsToUint(compute(vec4(p.x, 2.5 - float(p.y), float(p.x * p.y) / 8.0, (p.x + p.y) % 3)));
                }""";
    }

    public int[] expectedBits() {
        Invocation alone = new Invocation(
                globals(), "r = compute(argument)", "argument", true, mobile ? Shaders.MOBILE : Shaders.PLAIN);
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
