package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLBuffer;
import dev.softgl.webgl.api.WebGLExtension.ClipControl;
import dev.softgl.webgl.api.WebGLExtension.PolygonMode;
import dev.softgl.webgl.api.WebGLFramebuffer;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLQuery;
import dev.softgl.webgl.api.WebGLRenderbuffer;
import dev.softgl.webgl.api.WebGLShader;
import dev.softgl.webgl.api.WebGLSync;
import dev.softgl.webgl.api.WebGLTexture;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Valid calls, the same for a seed, whose results build on each other in every way that WebGL has. */
final class RandomProgram {
    static final int WIDTH = 300;
    static final int HEIGHT = 140;

    private static final int TARGETS = 4;
    /** The last two targets are the layers of one array. */
    private static final int FLAT_TARGETS = 2;

    private static final int PIXEL_BYTES = 4 * WIDTH * HEIGHT;
    private static final int VERTICES = 12;
    private static final String VERTEX = """
            #version 300 es
            layout(location = 0) in vec4 corner; uniform vec4 shape; out vec2 uv; out vec4 moved;
            void main() {
              uv = corner.xy; moved = vec4(fract(corner.yzx * 1.7) * 2. - 1., 1);
              gl_Position = vec4(corner.xy * shape.xy + shape.zw, corner.z, 1);
            }""";
    private static final String[] FRAGMENTS = {
        "color = tint + vec4(uv, 0, 0) * .2;",
        "color = fract(texture(flat2d, uv.yx * 1.3 + tint.xy) * 1.9 + tint);",
        "color = fract(texture(layered, vec3(uv, tint.z)) + tint); if (color.g < .3) discard;",
        // Dear enough to be divided and exchanged, rather than repeated.
        "color = tint; for (int i = 0; i < int(2. * tint.w); i++) color += sin(texture(flat2d, uv + color.xy) * 9.);"
                + " color = fract(color);",
    };

    /** What the program has read, in order. */
    final List<ByteBuffer> reads = new ArrayList<>();

    final List<WebGLQuery> queries = new ArrayList<>();
    final List<WebGLSync> fences = new ArrayList<>();

    private final SimulatedPage tab;
    private final WebGL2RenderingContext gl;
    private final boolean isAntialiased;
    private final WebGLProgram[] programs = new WebGLProgram[FRAGMENTS.length];
    private final WebGLTexture[] textures = new WebGLTexture[FLAT_TARGETS + 1];
    /** The last is null, the drawing buffer's. */
    private final WebGLFramebuffer[] framebuffers = new WebGLFramebuffer[TARGETS + 1];

    private final WebGLBuffer[] vertices = new WebGLBuffer[2];
    private final WebGLBuffer quad;
    private final WebGLBuffer pixels;
    private Random random;
    private boolean isQuerying;

    RandomProgram(SimulatedPage tab, long seed, boolean isAntialiased) {
        this.tab = tab;
        this.isAntialiased = isAntialiased;
        gl = tab.gl;
        random = new Random(seed);
        for (int i = 0; i < programs.length; i++) {
            programs[i] = link(FRAGMENTS[i]);
        }
        textures[FLAT_TARGETS] = gl.createTexture();
        gl.bindTexture(TEXTURE_2D_ARRAY, textures[FLAT_TARGETS]);
        gl.texStorage3D(TEXTURE_2D_ARRAY, 1, RGBA8, WIDTH, HEIGHT, TARGETS - FLAT_TARGETS);
        for (int target = 0; target < TARGETS; target++) {
            framebuffers[target] = gl.createFramebuffer();
            gl.bindFramebuffer(FRAMEBUFFER, framebuffers[target]);
            WebGLRenderbuffer depth = gl.createRenderbuffer();
            gl.bindRenderbuffer(RENDERBUFFER, depth);
            gl.renderbufferStorage(RENDERBUFFER, DEPTH24_STENCIL8, WIDTH, HEIGHT);
            gl.framebufferRenderbuffer(FRAMEBUFFER, DEPTH_STENCIL_ATTACHMENT, RENDERBUFFER, depth);
            if (target < FLAT_TARGETS) {
                renew(target);
            } else {
                gl.framebufferTextureLayer(
                        FRAMEBUFFER, COLOR_ATTACHMENT0, textures[FLAT_TARGETS], 0, target - FLAT_TARGETS);
            }
        }
        pixels = buffer(PIXEL_BYTES);
        quad = buffer(16 * 4);
        gl.bufferSubData(ARRAY_BUFFER, 0, tab.floats(-1, -1, 0, 1, 1, -1, 0, 1, -1, 1, 0, 1, 1, 1, 0, 1));
        for (int i = 0; i < 2; i++) {
            vertices[i] = buffer(16 * VERTICES);
            writeVertices(i, 0, VERTICES);
        }
        gl.enableVertexAttribArray(0);
        gl.stencilFunc(NOTEQUAL, 2, 3);
        gl.stencilOp(INCR_WRAP, INCR_WRAP, INCR_WRAP);
        gl.blendFunc(SRC_ALPHA, ONE_MINUS_SRC_ALPHA);
    }

    /** Reads are as many times rarer than usual as {@code readRarity} says. */
    void step(int readRarity) {
        int target = random.nextInt(TARGETS + 1);
        int flat = random.nextInt(FLAT_TARGETS);
        int[] area = area();
        gl.bindFramebuffer(FRAMEBUFFER, framebuffers[target]);
        set(SCISSOR_TEST, 4);
        gl.scissor(area[0], area[1], area[2], area[3]);
        gl.colorMask(random.nextInt(8) > 0, true, true, true);
        switch (random.nextInt(26)) {
            case 0, 1, 2 -> {
                gl.clearColor(random.nextFloat(), random.nextFloat(), 0.5f, 1);
                gl.clear(COLOR_BUFFER_BIT | (random.nextBoolean() ? DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT : 0));
            }
            case 3 -> upload(flat, area());
            case 4 -> writeVertices(random.nextInt(2), random.nextInt(6), 1 + random.nextInt(6));
            case 5 -> blit(target, flat);
            case 6 -> throughBuffer(flat, area());
            case 7 -> feedBack();
            case 8 -> {
                gl.bindTexture(TEXTURE_2D, textures[flat]);
                gl.generateMipmap(TEXTURE_2D);
            }
            case 9 -> toggleQuery();
            case 10 -> fences.add(gl.fenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0));
            case 11 -> {
                if (random.nextInt(3) == 0) {
                    gl.bindFramebuffer(FRAMEBUFFER, framebuffers[flat]);
                    renew(flat);
                }
                gl.finish();
                gl.flush();
            }
            case 12, 13 -> {
                if (random.nextInt(readRarity) == 0) {
                    read(area());
                }
            }
            case 14, 15 -> tab.present();
            case 16, 17 -> stream(target);
            default -> draw(target);
        }
    }

    /** Makes the choices of the next steps. */
    void chooseBy(Random chance) {
        random = chance;
    }

    /** Clears the targets for which a bit is set. */
    void clear(int targets) {
        gl.disable(SCISSOR_TEST);
        gl.colorMask(true, true, true, true);
        gl.clearColor(0.2f, 0.4f, 0.6f, 0.8f);
        for (int target = 0; target <= TARGETS; target++) {
            gl.bindFramebuffer(FRAMEBUFFER, framebuffers[target]);
            gl.clear((targets >> target & 1) == 0 ? 0 : COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT | STENCIL_BUFFER_BIT);
        }
    }

    /** Reads everything that there is. */
    void end() {
        if (isQuerying) {
            toggleQuery();
        }
        for (WebGLFramebuffer framebuffer : framebuffers) {
            gl.bindFramebuffer(FRAMEBUFFER, framebuffer);
            reads.add(tab.readPixels(0, 0, WIDTH, HEIGHT));
        }
        for (WebGLBuffer buffer : List.of(pixels, vertices[0], vertices[1])) {
            gl.bindBuffer(ARRAY_BUFFER, buffer);
            reads.add(tab.readBuffer(ARRAY_BUFFER, 0, buffer == pixels ? PIXEL_BYTES : 16 * VERTICES));
        }
    }

    private void draw(int target) {
        use(random.nextInt(programs.length), target);
        set(BLEND, 3);
        set(DEPTH_TEST, 4);
        set(STENCIL_TEST, 6);
        set(CULL_FACE, 4);
        gl.frontFace(random.nextBoolean() ? CW : CCW);
        ((ClipControl) gl.getExtension("EXT_clip_control"))
                .clipControlEXT(
                        random.nextInt(8) == 0 ? ClipControl.UPPER_LEFT_EXT : ClipControl.LOWER_LEFT_EXT,
                        random.nextInt(8) == 0 ? ClipControl.ZERO_TO_ONE_EXT : ClipControl.NEGATIVE_ONE_TO_ONE_EXT);
        ((PolygonMode) gl.getExtension("WEBGL_polygon_mode"))
                .polygonModeWEBGL(
                        FRONT_AND_BACK, random.nextInt(12) == 0 ? PolygonMode.LINE_WEBGL : PolygonMode.FILL_WEBGL);
        int[] viewport = random.nextInt(4) == 0 ? area() : new int[] {0, 0, WIDTH, HEIGHT};
        gl.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
        boolean isQuad = random.nextBoolean();
        gl.bindBuffer(ARRAY_BUFFER, isQuad ? quad : vertices[random.nextInt(2)]);
        gl.vertexAttribPointer(0, 4, FLOAT, false, 0, 0);
        if (isQuad) {
            gl.drawArrays(random.nextInt(6) == 0 ? TRIANGLE_FAN : TRIANGLE_STRIP, 0, random.nextInt(4) == 0 ? 3 : 4);
        } else {
            gl.drawArrays(random.nextInt(4) == 0 ? LINES : TRIANGLES, 0, VERTICES);
        }
    }

    /** Draws to one target again and again, while its area or the vertices change. */
    private void stream(int target) {
        draw(target);
        boolean moves = random.nextBoolean();
        for (int left = random.nextInt(moves ? 16 : 6); left > 0; left--) {
            int buffer = random.nextInt(2);
            switch (random.nextInt(6)) {
                case 0 -> writeVertices(buffer, 0, VERTICES);
                case 1, 2 -> writeVertices(buffer, random.nextInt(6), 1 + random.nextInt(6));
                case 3 -> {
                    gl.bindBuffer(ARRAY_BUFFER, vertices[buffer]);
                    gl.bufferData(ARRAY_BUFFER, corners(VERTICES + random.nextInt(2)), DYNAMIC_COPY);
                }
                default -> {}
            }
            if (moves) {
                int[] area = area();
                gl.enable(SCISSOR_TEST);
                gl.scissor(area[0], area[1], area[2], random.nextInt(12) == 0 ? 0 : area[3]);
            }
            gl.bindBuffer(ARRAY_BUFFER, vertices[random.nextInt(2)]);
            gl.vertexAttribPointer(0, 4, FLOAT, false, 0, 0);
            gl.drawArrays(TRIANGLES, 3 * random.nextInt(VERTICES / 3), 3);
        }
    }

    /** Shapes that fill the viewport, that barely fail to, and one whose first triangle alone does. */
    private void use(int number, int target) {
        WebGLProgram program = programs[number];
        gl.useProgram(program);
        float[][] shapes = {{1, 1, 0, 0}, {1, -1, 0, 0}, {1, 1, 0, 0}, {0.995f, 1, 0, 0}, {2, 2, 1, 1}, {2, 2, 1, 0.97f}
        };
        float[] shape = shapes[random.nextInt(shapes.length)];
        gl.uniform4f(gl.getUniformLocation(program, "shape"), shape[0], shape[1], shape[2], shape[3]);
        gl.uniform4f(
                gl.getUniformLocation(program, "tint"),
                random.nextFloat(),
                random.nextFloat(),
                random.nextFloat(),
                random.nextFloat());
        gl.uniform1i(gl.getUniformLocation(program, "layered"), 1);
        gl.activeTexture(TEXTURE1);
        gl.bindTexture(TEXTURE_2D_ARRAY, target < FLAT_TARGETS || target == TARGETS ? textures[FLAT_TARGETS] : null);
        gl.activeTexture(TEXTURE0);
        gl.bindTexture(TEXTURE_2D, textures[target < FLAT_TARGETS ? 1 - target : random.nextInt(FLAT_TARGETS)]);
    }

    private void feedBack() {
        int source = random.nextInt(2);
        use(0, TARGETS);
        set(RASTERIZER_DISCARD, 2);
        gl.bindBuffer(ARRAY_BUFFER, vertices[source]);
        gl.vertexAttribPointer(0, 4, FLOAT, false, 0, 0);
        gl.bindBufferBase(TRANSFORM_FEEDBACK_BUFFER, 0, vertices[1 - source]);
        gl.beginTransformFeedback(TRIANGLES);
        gl.drawArrays(TRIANGLES, 0, 3 + 3 * random.nextInt(VERTICES / 3));
        gl.endTransformFeedback();
        gl.bindBufferBase(TRANSFORM_FEEDBACK_BUFFER, 0, null);
        gl.disable(RASTERIZER_DISCARD);
    }

    private void blit(int source, int destination) {
        if (source != destination) {
            int[] from = area();
            int[] to = source == TARGETS && isAntialiased || random.nextBoolean() ? from : area();
            gl.bindFramebuffer(DRAW_FRAMEBUFFER, framebuffers[destination]);
            gl.blitFramebuffer(
                    from[0],
                    from[1],
                    from[0] + from[2],
                    from[1] + from[3],
                    to[0],
                    to[1],
                    to[0] + to[2],
                    to[1] + to[3],
                    COLOR_BUFFER_BIT,
                    LINEAR);
        }
    }

    private void throughBuffer(int flat, int[] area) {
        int offset = 4 * random.nextInt(PIXEL_BYTES / 4 - area[2] * area[3] + 1);
        switch (random.nextInt(4)) {
            case 0 -> {
                gl.bindTexture(TEXTURE_2D, textures[flat]);
                gl.bindBuffer(PIXEL_UNPACK_BUFFER, pixels);
                gl.texSubImage2D(TEXTURE_2D, 0, area[0], area[1], area[2], area[3], RGBA, UNSIGNED_BYTE, offset);
                gl.bindBuffer(PIXEL_UNPACK_BUFFER, null);
            }
            case 1 -> {
                gl.bindBuffer(COPY_READ_BUFFER, pixels);
                int length = 1 + random.nextInt(PIXEL_BYTES / 4);
                gl.copyBufferSubData(
                        COPY_READ_BUFFER, COPY_READ_BUFFER, offset / 4, PIXEL_BYTES / 2 + offset / 4, length);
            }
            default -> {
                gl.bindBuffer(PIXEL_PACK_BUFFER, pixels);
                gl.readPixels(area[0], area[1], area[2], area[3], RGBA, UNSIGNED_BYTE, offset);
                gl.bindBuffer(PIXEL_PACK_BUFFER, null);
            }
        }
    }

    private void read(int[] area) {
        if (random.nextInt(3) == 0) {
            gl.bindBuffer(COPY_READ_BUFFER, pixels);
            reads.add(tab.readBuffer(COPY_READ_BUFFER, 4 * area[1] * WIDTH, 4 * area[2] * area[3]));
        } else if (random.nextBoolean()) {
            reads.add(tab.readPixels(area[0], area[1], 1, 1));
        } else {
            reads.add(tab.readPixels(area[0], area[1], area[2], area[3]));
        }
    }

    private void upload(int flat, int[] area) {
        byte[] texels = new byte[4 * area[2] * area[3]];
        random.nextBytes(texels);
        gl.bindTexture(TEXTURE_2D, textures[flat]);
        gl.texSubImage2D(
                TEXTURE_2D,
                0,
                area[0],
                area[1],
                area[2],
                area[3],
                RGBA,
                UNSIGNED_BYTE,
                tab.bytes(ByteBuffer.wrap(texels)),
                0);
    }

    private void toggleQuery() {
        if (isQuerying) {
            gl.endQuery(ANY_SAMPLES_PASSED);
        } else {
            queries.add(gl.createQuery());
            gl.beginQuery(ANY_SAMPLES_PASSED, queries.get(queries.size() - 1));
        }
        isQuerying = !isQuerying;
    }

    private void writeVertices(int buffer, int first, int count) {
        gl.bindBuffer(ARRAY_BUFFER, vertices[buffer]);
        gl.bufferSubData(ARRAY_BUFFER, 16L * first, corners(count));
    }

    private ArrayBufferView corners(int count) {
        float[] values = new float[4 * count];
        for (int i = 0; i < values.length; i++) {
            values[i] = 2 * random.nextFloat() - 1;
        }
        return tab.floats(values);
    }

    /** Gives the bound framebuffer a new texture. */
    private void renew(int flat) {
        gl.deleteTexture(textures[flat]);
        textures[flat] = gl.createTexture();
        gl.bindTexture(TEXTURE_2D, textures[flat]);
        gl.texStorage2D(TEXTURE_2D, 2, RGBA8, WIDTH, HEIGHT);
        gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, LINEAR_MIPMAP_NEAREST);
        gl.framebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, textures[flat], 0);
    }

    /** The whole of a target, some whole tiles, or any part. */
    private int[] area() {
        int kind = random.nextInt(4);
        int x = kind == 0 ? 0 : kind == 1 ? 128 * random.nextInt(2) : random.nextInt(WIDTH);
        int y = kind == 0 ? 0 : kind == 1 ? 64 * random.nextInt(2) : random.nextInt(HEIGHT);
        return new int[] {
            x,
            y,
            kind == 0 ? WIDTH : kind == 1 ? 128 : 1 + random.nextInt(WIDTH - x),
            kind == 0 ? HEIGHT : kind == 1 ? 64 : 1 + random.nextInt(HEIGHT - y)
        };
    }

    /** Enables a capability once in so many times. */
    private void set(int capability, int rarity) {
        if (random.nextInt(rarity) == 0) {
            gl.enable(capability);
        } else {
            gl.disable(capability);
        }
    }

    private WebGLBuffer buffer(int bytes) {
        WebGLBuffer buffer = gl.createBuffer();
        gl.bindBuffer(ARRAY_BUFFER, buffer);
        gl.bufferData(ARRAY_BUFFER, bytes, DYNAMIC_COPY);
        return buffer;
    }

    private WebGLProgram link(String body) {
        WebGLProgram program = gl.createProgram();
        String fragment = "#version 300 es\nprecision highp float; uniform sampler2D flat2d; uniform vec4 tint;"
                + " uniform highp sampler2DArray layered; in vec2 uv; out vec4 color; void main() { " + body + " }";
        for (int type : new int[] {VERTEX_SHADER, FRAGMENT_SHADER}) {
            WebGLShader shader = gl.createShader(type);
            gl.shaderSource(shader, type == VERTEX_SHADER ? VERTEX : fragment);
            gl.compileShader(shader);
            gl.attachShader(program, shader);
        }
        gl.transformFeedbackVaryings(program, new String[] {"moved"}, INTERLEAVED_ATTRIBS);
        gl.linkProgram(program);
        return program;
    }
}
