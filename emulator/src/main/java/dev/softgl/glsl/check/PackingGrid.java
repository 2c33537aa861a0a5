package dev.softgl.glsl.check;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.Struct;
import java.util.ArrayList;
import java.util.List;

/** Counts uniforms or varyings into a grid of four columns, by section 7 of Appendix A of GLSL ES 1.00. */
public final class PackingGrid {
    /** No grid is this large, so counting may stop here. */
    private static final int HOPELESS = 1 << 16;

    private int fullRows;
    private int threeColumnRows;
    private final List<Integer> twoColumns = new ArrayList<>();
    private final List<Integer> oneColumn = new ArrayList<>();
    /** At least the rows that everything takes if nothing shares one. */
    private int total;

    public void add(ShaderType type) {
        int elements = Math.max(type.length(), 1);
        if (type.struct() != null) {
            for (int i = 0; i < elements && total < HOPELESS; i++) {
                for (Struct.Field field : type.struct().fields()) {
                    add(field.type());
                }
            }
        } else if (type.basic().isSampler()) {
            total++;
        } else if (total < HOPELESS) {
            GlType basic = type.basic();
            int side = Math.max(basic.columns(), basic.rows());
            int rows = elements * (basic.isMatrix() ? side : 1);
            total += rows;
            switch (basic == GlType.MAT2 ? 4 : side) {
                case 4 -> fullRows += rows;
                case 3 -> threeColumnRows += rows;
                case 2 -> twoColumns.add(rows);
                default -> oneColumn.add(rows);
            }
        }
    }

    public boolean fits(int rows) {
        if (total <= rows) {
            return true;
        }
        int open = rows - fullRows - threeColumnRows;
        if (open < 0 || total >= HOPELESS) {
            return false;
        }
        // Columns 0 and 1 fill from the top and columns 2 and 3 from the bottom, so each keeps one free run.
        int left = open;
        int right = open;
        twoColumns.sort((a, b) -> b - a);
        for (int needed : twoColumns) {
            if (needed <= left) {
                left -= needed;
            } else if (needed <= right) {
                right -= needed;
            } else {
                return false;
            }
        }
        return singleColumnsFit(new int[] {left, left, right, right + threeColumnRows});
    }

    /** Each goes to the column where it leaves the least space. */
    private boolean singleColumnsFit(int[] free) {
        oneColumn.sort((a, b) -> b - a);
        for (int needed : oneColumn) {
            int best = -1;
            for (int column = 0; column < free.length; column++) {
                if (free[column] >= needed && (best < 0 || free[column] < free[best])) {
                    best = column;
                }
            }
            if (best < 0) {
                return false;
            }
            free[best] -= needed;
        }
        return true;
    }
}
