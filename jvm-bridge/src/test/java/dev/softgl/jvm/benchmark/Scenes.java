package dev.softgl.jvm.benchmark;

import static dev.softgl.webgl.api.WebGLConstants.*;
import static java.lang.StrictMath.*;

import dev.softgl.jvm.Programs;
import dev.softgl.jvm.WebGLCanvas;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLRenderingContext;
import dev.softgl.webgl.api.WebGLUniformLocation;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.function.IntConsumer;

/** The browser benchmark's scenes of the same names. Each sets a canvas up, and returns what draws a frame. */
final class Scenes {
    private static final String HIGHP = "precision highp float;";

    private Scenes() {}

    /** Small triangles: 120,000 of them, lit per pixel. */
    static IntConsumer mesh(WebGLCanvas<?> canvas) {
        WebGLRenderingContext gl = canvas.gl();
        WebGLProgram program = Programs.use(gl, """
                attribute vec3 position, normal; uniform mat4 model, projection; varying vec3 n, eye;
                void main() {
                  vec4 p = model * vec4(position, 1);
                  n = (model * vec4(normal, 0)).xyz; eye = -p.xyz; gl_Position = projection * p;
                }""", HIGHP + """
                uniform vec3 color; varying vec3 n, eye;
                void main() {
                  vec3 N = normalize(n), L = normalize(vec3(.4, .7, .6)), H = normalize(L + normalize(eye));
                  gl_FragColor = vec4(color * (.15 + max(dot(N, L), 0.)) + pow(max(dot(N, H), 0.), 40.) * .6, 1);
                }""");
        int count = torus(canvas, 500, 120);
        float[] projection = {2 * 720f / 1280, 0, 0, 0, 0, 2, 0, 0, 0, 0, 100.5f / -99.5f, -1, 0, 0, 100 / -99.5f, 0};
        gl.uniformMatrix4fv(gl.getUniformLocation(program, "projection"), false, canvas.floats(projection));
        gl.uniform3f(gl.getUniformLocation(program, "color"), 0.9f, 0.5f, 0.2f);
        gl.enable(DEPTH_TEST);
        gl.enable(CULL_FACE);
        gl.clearColor(0.1f, 0.1f, 0.14f, 1);
        WebGLUniformLocation model = gl.getUniformLocation(program, "model");
        return time -> {
            float a = (float) cos(0.7 + 0.002 * time);
            float b = (float) sin(0.7 + 0.002 * time);
            float c = (float) cos(0.3 + 0.002 * time);
            float d = (float) sin(0.3 + 0.002 * time);
            gl.clear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT);
            gl.uniformMatrix4fv(
                    model, false, canvas.floats(c, 0, -d, 0, b * d, a, b * c, 0, a * d, -b, a * c, 0, 0, 0, -2.8f, 1));
            gl.drawElements(TRIANGLES, count, UNSIGNED_SHORT, 0);
        };
    }

    private static int torus(WebGLCanvas<?> canvas, int rings, int sides) {
        FloatBuffer vertices = FloatBuffer.allocate(6 * (rings + 1) * (sides + 1));
        ShortBuffer indices = ShortBuffer.allocate(6 * rings * sides);
        for (int i = 0; i <= rings; i++) {
            for (int j = 0; j <= sides; j++) {
                double a = 2 * PI * i / rings;
                double b = 2 * PI * j / sides;
                double r = 0.38 + 0.05 * sin(12 * a);
                double[] n = {cos(a) * cos(b), sin(a) * cos(b), sin(b)};
                for (double value : new double[] {cos(a) + r * n[0], sin(a) + r * n[1], r * n[2], n[0], n[1], n[2]}) {
                    vertices.put((float) value);
                }
                if (i < rings && j < sides) {
                    for (int corner : new int[] {0, sides + 1, 1, 1, sides + 1, sides + 2}) {
                        indices.put((short) (i * (sides + 1) + j + corner));
                    }
                }
            }
        }
        Programs.vertices(canvas, vertices.array(), 3, 2);
        canvas.gl().bindBuffer(ELEMENT_ARRAY_BUFFER, canvas.gl().createBuffer());
        canvas.gl().bufferData(ELEMENT_ARRAY_BUFFER, canvas.shorts(indices.array()), STATIC_DRAW);
        return indices.capacity();
    }

    /** Fill rate: eight blended, bilinear, full-screen layers. */
    static IntConsumer layers(WebGLCanvas<?> canvas) {
        WebGLRenderingContext gl = canvas.gl();
        WebGLProgram program = Programs.use(gl, Programs.QUAD_SHADER, HIGHP + """
                uniform sampler2D image; uniform vec3 view; varying vec2 uv;
                void main() { gl_FragColor = texture2D(image, uv * view.z + view.xy) * vec4(1, 1, 1, .6); }""");
        Programs.vertices(canvas, Programs.QUAD, 2, 1);
        int size = 512;
        byte[] pixels = new byte[4 * size * size];
        for (int i = 0; i < size * size; i++) {
            double x = 2 * PI * (i % size) / size;
            double y = 2 * PI * (i / size) / size;
            double[] waves = {sin(3 * x + sin(2 * y)), sin(4 * y), cos(2 * x + 5 * y), sin(x) * sin(y)};
            for (int channel = 0; channel < 4; channel++) {
                pixels[4 * i + channel] = (byte) round(140 + 110 * waves[channel]);
            }
        }
        gl.bindTexture(TEXTURE_2D, gl.createTexture());
        gl.texImage2D(TEXTURE_2D, 0, RGBA, size, size, 0, RGBA, UNSIGNED_BYTE, canvas.bytes(pixels));
        gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, LINEAR);
        gl.enable(BLEND);
        gl.blendFuncSeparate(SRC_ALPHA, ONE_MINUS_SRC_ALPHA, ONE, ONE_MINUS_SRC_ALPHA);
        gl.clearColor(0, 0, 0, 1);
        WebGLUniformLocation view = gl.getUniformLocation(program, "view");
        return time -> {
            gl.clear(COLOR_BUFFER_BIT);
            for (int i = 0; i < 8; i++) {
                gl.uniform3f(view, 0.01f * time * i, 0.13f * i, 0.6f + 0.2f * i);
                gl.drawArrays(TRIANGLE_STRIP, 0, 4);
            }
        };
    }

    /** Shader arithmetic: loops, early exits, calls and sines at 640 x 360. */
    static IntConsumer raymarch(WebGLCanvas<?> canvas) {
        WebGLRenderingContext gl = canvas.gl();
        canvas.resize(640, 360);
        gl.viewport(0, 0, 640, 360);
        WebGLProgram program = Programs.use(gl, Programs.QUAD_SHADER, HIGHP + """
                uniform float time; varying vec2 uv;
                float scene(vec3 p) {
                  float ball = length(p - vec3(0, 0, 3)) - 1. + .05 * sin(6. * p.x + time) * sin(6. * p.y);
                  return min(ball, p.y + 1.);
                }
                void main() {
                  vec3 ray = normalize(vec3((uv - .5) * vec2(1.78, 1), 1));
                  float t = 0.;
                  for (int i = 0; i < 48; i++) {
                    float d = scene(ray * t);
                    if (d < .002 || t > 20.) break;
                    t += d;
                  }
                  vec3 p = ray * t; vec2 e = vec2(.01, 0);
                  vec3 n = normalize(vec3(scene(p + e.xyy), scene(p + e.yxy), scene(p + e.yyx)) - scene(p));
                  gl_FragColor = vec4((.5 + .5 * n) * exp(-.15 * t), 1);
                }""");
        Programs.vertices(canvas, Programs.QUAD, 2, 1);
        WebGLUniformLocation clock = gl.getUniformLocation(program, "time");
        return time -> {
            gl.uniform1f(clock, 0.05f * time);
            gl.drawArrays(TRIANGLE_STRIP, 0, 4);
        };
    }
}
