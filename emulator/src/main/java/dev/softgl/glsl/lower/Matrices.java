package dev.softgl.glsl.lower;

import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Node;

/** Linear algebra on matrices that are stored column by column. */
final class Matrices {
    private Matrices() {}

    /** {@code inner} is the columns of a and the rows of b. A vector is a row on the left and a column on the right. */
    static Node[] product(Floats[] a, Floats[] b, int inner) {
        int rows = a.length / inner;
        Node[] result = new Node[rows * (b.length / inner)];
        Floats[] row = new Floats[inner];
        Floats[] column = new Floats[inner];
        for (int i = 0; i < result.length; i++) {
            for (int k = 0; k < inner; k++) {
                row[k] = a[k * rows + i % rows];
                column[k] = b[i / rows * inner + k];
            }
            result[i] = dot(row, column);
        }
        return result;
    }

    static Floats dot(Floats[] a, Floats[] b) {
        Floats sum = a[0].times(b[0]);
        for (int i = 1; i < a.length; i++) {
            sum = sum.plus(a[i].times(b[i]));
        }
        return sum;
    }

    static Node[] transpose(Floats[] matrix, int rows) {
        int columns = matrix.length / rows;
        Node[] result = new Node[matrix.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = matrix[i % columns * rows + i / columns];
        }
        return result;
    }

    static Floats determinant(Floats[] matrix, int size) {
        int all = (1 << size) - 1;
        return minor(matrix, size, all, all);
    }

    /** The adjugate over the determinant. The builder shares the minors that the cofactors have in common. */
    static Node[] inverse(Floats[] matrix, int size) {
        int all = (1 << size) - 1;
        Floats scale = determinant(matrix, size).reciprocal();
        Node[] result = new Node[matrix.length];
        for (int column = 0; column < size; column++) {
            for (int row = 0; row < size; row++) {
                Floats minor = minor(matrix, size, all & ~(1 << row), all & ~(1 << column));
                result[column * size + row] = minor.times((row + column) % 2 == 0 ? scale : scale.negate());
            }
        }
        return result;
    }

    /** The determinant of the columns and rows whose bits are set, expanded along the first of those columns. */
    private static Floats minor(Floats[] matrix, int size, int columns, int rows) {
        int column = Integer.numberOfTrailingZeros(columns);
        int otherColumns = columns & columns - 1;
        Floats sum = null;
        boolean negative = false;
        for (int row = 0; row < size; row++) {
            if ((rows & 1 << row) != 0) {
                Floats term = matrix[column * size + row];
                if (otherColumns != 0) {
                    term = term.times(minor(matrix, size, otherColumns, rows & ~(1 << row)));
                }
                sum = sum == null ? term : negative ? sum.minus(term) : sum.plus(term);
                negative = !negative;
            }
        }
        return sum;
    }
}
