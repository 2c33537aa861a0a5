package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.memory.ArrayMemory;
import dev.softgl.memory.Memory;
import dev.softgl.shader.Interpolation;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A page of a new target is written before it is read, since the other order costs the system two faults. */
class NewPagesTest {
    private static final int WIDTH = 300;
    private static final int HEIGHT = 6;

    @Test
    void aClearWritesFirst() {
        int one = Float.floatToIntBits(1);
        assertEquals(0, faultsTwice((rig, layer) -> rig.out.clear(layer, Rect.EVERYTHING, one, 0, 0, 0, 15)));
    }

    @Test
    void aDrawAfterASkippedClearWritesFirst() {
        assertEquals(0, faultsTwice((rig, layer) -> {
            rig.out.clear(layer, Rect.EVERYTHING, 0, 0, 0, 0, 15);
            rig.draw(Topology.TRIANGLES, Rig.triangles(new Random(1), 4));
        }));
    }

    @Test
    void uploadedPixelsSurviveTheFirstDraw() {
        Rig rig = new Rig();
        float[] texels = Rig.fractions(new Random(1), 4 * WIDTH * HEIGHT);
        rig.target(rig.texture(PixelFormat.RGBA32F, WIDTH, HEIGHT, texels), WIDTH, HEIGHT, Image.NONE, Image.NONE);
        rig.use(Interpolation.FLAT, List.of(), (shader, varyings) -> {
            shader.when(varyings[0].greaterThan(0), shader::discard);
            return varyings;
        });
        rig.fill(0, 1, 1, 1, 1);
        assertArrayEquals(texels, rig.read());
    }

    /** The renderer's own records have a few such pages, whatever the target's size. */
    private static int faultsTwice(BiConsumer<Rig, Image> paint) {
        return faultsTwice(paint, HEIGHT) - faultsTwice(paint, 1);
    }

    /** Counts the pages that are read first and written later, when a second layer is painted as the first was. */
    private static int faultsTwice(BiConsumer<Rig, Image> paint, int height) {
        Pages pages = new Pages();
        Object memory = Proxy.newProxyInstance(Memory.class.getClassLoader(), new Class<?>[] {Memory.class}, pages);
        Rig rig = new Rig(1, true, (Memory) memory);
        rig.out.createSurface(1, PixelFormat.RGBA32F, WIDTH, height, 2, 1);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        for (int layer = 0; layer < 2; layer++) {
            pages.twice = 0;
            rig.target(new Image(1, layer), WIDTH, height, Image.NONE, Image.NONE);
            paint.accept(rig, new Image(1, layer));
            rig.out.finish();
        }
        return pages.twice;
    }

    /** Watches the words of a memory. A read that is followed at once by a write of the same word is one exchange. */
    private static final class Pages implements InvocationHandler {
        private static final int SHIFT = 12;

        private final Memory memory = new ArrayMemory();
        private final Set<Integer> read = new HashSet<>();
        private final Set<Integer> written = new HashSet<>();
        private int lastRead;
        int twice;

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
            int address = (int) arguments[0];
            boolean writes = method.getName().equals("putInt");
            if (!writes || address != lastRead) {
                read.add(lastRead >> SHIFT);
            }
            if (writes && written.add(address >> SHIFT) && read.contains(address >> SHIFT)) {
                twice++;
            }
            if (method.getName().equals("fill")) {
                IntStream.range(address, address + (int) arguments[1]).forEach(at -> written.add(at >> SHIFT));
            }
            lastRead = method.getName().equals("getInt") ? address : 0;
            return method.invoke(memory, arguments);
        }
    }
}
