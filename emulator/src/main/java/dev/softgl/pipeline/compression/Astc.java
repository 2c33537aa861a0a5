package dev.softgl.pipeline.compression;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Label;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Lanes;

/**
 * Decodes the LDR profile of ASTC (Khronos Data Format Specification) to 8 bits a channel. Mixing in 8 bits and rounding
 * is exactly what the specification gives for sRGB, and the nearest value to its result otherwise.
 */
final class Astc {
    /** Magenta, for an illegal block and for a partition of HDR colours. */
    static final int ERROR_COLOR = 0xffff00ff;

    // In the workspace.
    /** The block with its bits in reverse order, as weights are stored. */
    private static final int REVERSED = Block.FREE;
    /** At most 18 colour values. */
    private static final int VALUES = REVERSED + 32;
    /** Two words for each partition. */
    private static final int ENDPOINTS = VALUES + 32;
    /** A byte of each plane for each of at most 64 points of the grid. Infill reads a row more, and multiplies it by 0. */
    private static final int WEIGHTS = ENDPOINTS + 48;

    private final Block block;
    private final KernelBuilder kernel;
    private final Ints workspace;
    private final Ints mode;
    private final Ints gridWidth;
    private final Ints gridHeight;
    private final Bools dualPlane;
    private final Ints partitions;

    Astc(Block block) {
        this.block = block;
        kernel = block.kernel;
        workspace = block.workspace;
        mode = block.tables.plus(block.bits(0, 11).times(4)).load(AstcTables.MODES);
        gridWidth = mode.field(0, 8);
        gridHeight = mode.field(8, 8);
        dualPlane = mode.lessThan(0);
        partitions = block.bits(11, 2).plus(1);
    }

    void decode() {
        kernel.block(done -> {
            kernel.block(plain -> {
                plain.exitIf(mode.equalTo(0)
                        .or(gridWidth.greaterThan(block.format.blockWidth()))
                        .or(gridHeight.greaterThan(block.format.blockHeight()))
                        .or(dualPlane.and(partitions.equalTo(4))));
                Ints secondPlane = readEndpoints(plain);
                readWeights();
                kernel.when(partitions.equalTo(1), () -> paint(false, secondPlane), () -> paint(true, secondPlane));
                done.exit();
            });
            block.fill(isVoidExtent().select(voidExtentColor(), kernel.of(ERROR_COLOR)));
        });
    }

    /** Whether it is a legal block of one LDR colour. */
    private Bools isVoidExtent() {
        Bools unbounded =
                block.bits(12, 20).equalTo(0xfffff).and(workspace.load(4).equalTo(-1));
        Bools ordered = block.bits(12, 13)
                .lessThan(block.bits(25, 13))
                .and(block.bits(38, 13).lessThan(block.bits(51, 13)));
        return block.bits(0, 12).equalTo(0xdfc).and(unbounded.or(ordered));
    }

    private Ints voidExtentColor() {
        Ints bytes = workspace.loadVector(0);
        return bytes.shuffleBytes(bytes, 0x0f0d0b09, 0, 0, 0).lane(0);
    }

    /** Leaves them in the workspace, and returns the mask of the channel that takes the second plane of weights. */
    private Ints readEndpoints(Label illegal) {
        Bools single = partitions.equalTo(1);
        Ints selector = single.select(kernel.of(0), block.bits(23, 2));
        Bools mixed = selector.notEqualTo(0);
        // Below the weights lie the bits of mixed endpoint modes that find no room ahead, and then the second plane's
        // channel.
        Ints modesEnd = kernel.of(128).minus(mode.field(24, 7));
        Ints modesStart = modesEnd.minus(mixed.select(partitions.times(3).minus(4), kernel.of(0)));
        Ints end = modesStart.minus(dualPlane.select(2, 0));
        Ints start = single.select(17, 29);
        Ints fields = block.bits(25, 4).or(block.bits(modesStart, 8).shiftLeft(4));
        Ints shared = single.select(block.bits(13, 4), block.bits(25, 4));

        // A lane for each partition.
        Ints classes = selector.minus(1).plus(fields.shiftRight(kernel.lane()).and(1));
        Ints lowBits =
                fields.shiftRight(partitions.plus(kernel.lane().times(2))).and(3);
        Ints modes = mixed.select(classes.times(4).or(lowBits), shared);
        Ints pairs =
                kernel.lane().lessThan(partitions).select(modes.shiftRight(2).plus(1), kernel.of(0));
        Ints allPairs = Lanes.reduce(pairs, Ints::plus);
        illegal.exitIf(allPairs.greaterThan(9).or(end.lessThan(start)));
        Ints range =
                block.tables.plus(allPairs.times(128)).plus(end.minus(start)).loadByte(AstcTables.COLOR_RANGES);
        illegal.exitIf(range.equalTo(0));

        new IntegerSequence(block, workspace, AstcTables.COLOR_CODES, range)
                .unpack(start, allPairs.times(2), workspace.plus(VALUES), kernel.of(1));
        Ints values = workspace.plus(VALUES);
        for (int partition = 0; partition < 4; partition++) {
            Ints destination = workspace.plus(ENDPOINTS + 8 * partition);
            Ints own = modes.lane(partition);
            Ints first = values;
            kernel.when(
                    partitions.greaterThan(partition),
                    () -> destination.storeVector(0, AstcEndpoints.decode(kernel, own, first)));
            values = values.plus(pairs.lane(partition).times(2));
        }
        return dualPlane.select(kernel.of(255).shiftLeft(block.bits(end, 2).times(8)), kernel.of(0));
    }

    private void readWeights() {
        Ints bytes = workspace.loadVector(0);
        Ints reversed = bytes.shuffleBytes(bytes, 0x0c0d0e0f, 0x08090a0b, 0x04050607, 0x00010203);
        for (int shift = 1; shift < 8; shift *= 2) {
            int mask = shift == 1 ? 0x55555555 : shift == 2 ? 0x33333333 : 0x0f0f0f0f;
            reversed = reversed.and(mask)
                    .shiftLeft(shift)
                    .or(reversed.shiftRightUnsigned(shift).and(mask));
        }
        workspace.storeVector(REVERSED, reversed);
        Ints count = gridWidth.times(gridHeight).times(dualPlane.select(2, 1));
        new IntegerSequence(block, workspace.plus(REVERSED), AstcTables.WEIGHT_CODES, mode.field(16, 8))
                .unpack(kernel.of(0), count, workspace.plus(WEIGHTS), dualPlane.select(1, 2));
    }

    private void paint(boolean partitioned, Ints secondPlane) {
        Ints[] ends = new Ints[8];
        for (int i = 0; i < (partitioned ? 8 : 2); i++) {
            ends[i] = workspace.load(ENDPOINTS + 4 * i);
        }
        Ints seed = block.bits(13, 10).plus(partitions.minus(1).times(1024));
        block.write((columns, y) -> {
            Ints x = columns.min(block.format.blockWidth() - 1);
            Ints from = ends[0];
            Ints to = ends[1];
            if (partitioned) {
                // A texel is in the first partition with the highest score.
                Ints best = score(seed, 0, x, y);
                for (int partition = 1; partition < 4; partition++) {
                    Ints score = score(seed, partition, x, y);
                    from = score.greaterThan(best).select(ends[2 * partition], from);
                    to = score.greaterThan(best).select(ends[2 * partition + 1], to);
                    best = best.max(score);
                }
            }
            return new Ints[] {blend(from, to, infill(x, y), secondPlane)};
        });
    }

    private Ints blend(Ints from, Ints to, Ints[] weights, Ints secondPlane) {
        Ints first = Block.mix(from, to, weights[0]);
        Variable<Ints> color = kernel.variable(first);
        kernel.when(dualPlane, () -> {
            Ints second = Block.mix(from, to, weights[1]);
            color.set(first.xor(first.xor(second).and(secondPlane)));
        });
        return color.get();
    }

    private Ints score(Ints seed, int partition, Ints x, Ints y) {
        Ints random = hash(seed);
        Ints bySeed = seed.and(2).equalTo(0).select(5, 4);
        Ints byCount = partitions.equalTo(3).select(6, 5);
        Bools odd = seed.and(1).equalTo(1);
        Ints across = random.field(8 * partition, 4);
        Ints down = random.field(8 * partition + 4, 4);
        int scale = block.format.blockWidth() * block.format.blockHeight() < 31 ? 2 : 1;
        return x.times(across.times(across)
                        .shiftRight(odd.select(bySeed, byCount))
                        .times(scale))
                .plus(y.times(down.times(down)
                                .shiftRight(odd.select(byCount, bySeed))
                                .times(scale))
                        .plus(random.shiftRightUnsigned(14 - 4 * partition)))
                .and(partitions.greaterThan(partition).select(63, 0));
    }

    private static Ints hash(Ints seed) {
        // The multipliers are the specification's shifts and sums in one.
        Ints hash = seed.xor(seed.shiftRightUnsigned(15)).times(0xeede0891);
        hash = hash.xor(hash.shiftRightUnsigned(5)).times(0x10001);
        hash = hash.xor(hash.shiftRightUnsigned(7));
        hash = hash.xor(hash.shiftRightUnsigned(3));
        hash = hash.xor(hash.shiftLeft(6));
        return hash.xor(hash.shiftRightUnsigned(17));
    }

    /** The weights of both planes, filtered from the grid. */
    private Ints[] infill(Ints x, Ints y) {
        Ints s = inGrid(x, block.format.blockWidth(), gridWidth);
        Ints t = inGrid(y, block.format.blockHeight(), gridHeight);
        Ints corner = workspace
                .plus(t.shiftRight(4).times(gridWidth).times(2))
                .plus(s.shiftRight(4).times(2));
        Ints upper = corner.load(WEIGHTS);
        Ints lower = corner.plus(gridWidth.times(2)).load(WEIGHTS);
        Ints both = s.and(15).times(t.and(15)).plus(8).shiftRight(4);
        Ints right = s.and(15).minus(both);
        Ints upperShares = kernel.of(16).minus(t.and(15)).minus(right).or(right.shiftLeft(16));
        Ints lowerShares = t.and(15).minus(both).or(both.shiftLeft(16));
        Ints[] weights = new Ints[2];
        for (int plane = 0; plane < 2; plane++) {
            weights[plane] = upper.shiftRightUnsigned(8 * plane)
                    .and(0x00ff00ff)
                    .dotHalves(upperShares)
                    .plus(lower.shiftRightUnsigned(8 * plane).and(0x00ff00ff).dotHalves(lowerShares))
                    .plus(8)
                    .shiftRight(4);
        }
        return weights;
    }

    /** In sixteenths. */
    private static Ints inGrid(Ints texel, int blockSize, Ints gridSize) {
        return texel.times(gridSize.minus(1).times((1024 + blockSize / 2) / (blockSize - 1)))
                .plus(32)
                .shiftRight(6);
    }
}
