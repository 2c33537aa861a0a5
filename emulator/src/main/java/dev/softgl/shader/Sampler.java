package dev.softgl.shader;

/**
 * The declared type of a program's sampler.
 *
 * @param integer whether it yields signed or unsigned integers
 */
public record Sampler(Shape shape, boolean shadow, boolean integer) {
    /** The kind of texture. */
    public enum Shape {
        FLAT(2, 2),
        CUBE(3, 3),
        VOLUME(3, 3),
        ARRAY(3, 2);

        private final int coordinates;
        private final int gradients;

        Shape(int coordinates, int gradients) {
            this.coordinates = coordinates;
            this.gradients = gradients;
        }

        public int coordinates() {
            return coordinates;
        }

        /** The components of a gradient. */
        public int gradients() {
            return gradients;
        }
    }
}
