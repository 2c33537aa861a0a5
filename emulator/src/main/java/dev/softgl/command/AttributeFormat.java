package dev.softgl.command;

/**
 * One vertex's value in a buffer. A shader that declares the attribute as an integer gets it unconverted.
 *
 * @param size the components, from 1 to 4
 */
public record AttributeFormat(Component component, int size, boolean normalized) {
    public int bytes() {
        return component.isPacked() ? 4 : size * component.bytes;
    }

    /** The type of the components. */
    public enum Component {
        BYTE(1),
        UNSIGNED_BYTE(1),
        SHORT(2),
        UNSIGNED_SHORT(2),
        INT(4),
        UNSIGNED_INT(4),
        FLOAT(4),
        HALF_FLOAT(2),
        INT_2_10_10_10(4),
        UNSIGNED_INT_2_10_10_10(4);

        private final int bytes;

        Component(int bytes) {
            this.bytes = bytes;
        }

        public int bytes() {
            return bytes;
        }

        public boolean isPacked() {
            return this == INT_2_10_10_10 || this == UNSIGNED_INT_2_10_10_10;
        }
    }
}
