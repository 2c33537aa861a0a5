package dev.softgl.glsl;

import static dev.softgl.glsl.Shaders.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A row is the stage and version, the globals, the body of main, and a part of the error if there is one. */
class CheckTest {
    @ParameterizedTest(name = "{0}: {1} {2}")
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            v1 @ @ float f = 1; @ cannot convert from 'int' to 'float'
            v1 @ @ vec3(1, 2); @ not enough data
            v1 @ @ vec2(1, 2, 3); @ too many arguments
            v1 @ @ vec4 v; v.xx = vec2(0); @ repeats a component
            v1 @ @ vec2(0).xg; @ field selection
            v1 @ @ 1 % 2; @ only in GLSL ES 3.00
            v1 @ @ int uint, layout; @
            v1 @ @ int switch; @ reserved word
            v1 @ @ int webgl_a; @ reserved
            v1 @ @ int a__b; @ reserved
            v3 @ @ int a__b; @
            v1 @ @ while (true) {} @ only in GLSL ES 3.00
            v1 @ uniform int n; @ for (int i = 0; i < n; i++) {} @ compared with a constant
            v1 @ void f(out int i) {} @ for (int i = 0; i < 2; i++) f(i); @ loop index cannot be changed
            v1 @ uniform int n; uniform vec4 u[2]; @ u[n]; @
            f1 @ uniform int n; uniform lowp vec4 u[2]; @ u[n]; @ constants and loop indices
            v1 @ @ float a[2]; a[2]; @ out of range
            v1 @ @ float a[2], b[2]; a = b; @ cannot be assigned
            v1 @ uniform float u; float g = u; @ @
            v1 @ attribute float u; float g = u; @ @ must be constant
            v1 @ void f(); void g() { f(); } void f() { g(); } @ @ recursion
            v1 @ void f(); @ f(); @ never defined
            v1 @ float sin(int x) { return 0.0; } @ sin(1); sin(1.0); @
            v1 @ struct A {int a;}; struct B {A a;}; struct C {B a;}; struct D {C a;}; @ struct E {D a;}; @ 4 nested
            v1 @ uniform vec4 a[4096]; uniform float b; @ a[0] * b; @ too many uniforms
            v1 @ uniform vec3 a[4096]; uniform float b[4096]; @ a[0] * b[0]; @
            v1 @ @ discard; @ only in fragment shaders
            f1 @ @ float f; @ No precision specified for (float)
            f1 @ @ dFdx(1.0); @ no matching overloaded function
            f1 @ @ gl_FragColor = gl_FragData[0]; @ cannot use both
            f1 @ @ gl_FragDepthEXT = 1.0; @ GL_EXT_frag_depth
            f1 @ uniform sampler2D s; @ texture2DLod(s, vec2(0), 0.0); @ no matching overloaded function
            v3 @ float sin(int x) { return 0.0; } @ @ cannot be redeclared
            v3 @ mat2 mix(mat2 a, mat2 b, float t) { return a; } @ mix(mat2(0), mat2(1), .5); mix(0., 1., .5); @
            v3 @ float texture(vec2 p) { return p.x; } uniform sampler2D s; @ texture(s, vec2(texture(vec2(0)))); @
            v3 @ int textureLod(int i); int textureGrad(int i); int textureSize(int i); int texelFetch(int i); @ @
            v3 @ float textureProj(int x) { return 0.0; } @ @ cannot be redeclared
            v3 @ const float c[2] = float[](1., 2.); float g = sin((1., c[(0, 1)])); @ @
            v3 @ uniform float u; float g = (u, 1.); @ @ must be constant
            v3 @ @ vec2 a, b; (a, b) = a; (a, b.x)++; @
            v3 @ @ float a, b; (a++, b) = a; @ l-value
            v3 @ out int i; @ @ must be flat
            v3 @ in flat int i; @ @ out of order
            v3 @ layout(packed) uniform B { int i; }; @ @ std140
            v3 @ uniform B { int i; } b[2]; @ b[gl_VertexID].i; @ must be a constant
            v3 @ uniform sampler2D s; @ textureOffset(s, vec2(0), ivec2(8)); @ out of range
            v3 @ uniform sampler3D s; @ @ No precision specified for (sampler3D)
            v3 @ @ switch (1) { case 1: case 1: break; } @ duplicate label
            v3 @ @ switch (1) { case 1: { case 2: break; } } @ directly in a switch
            v3 @ @ const int i = (1, 2); @ constant expression
            v3 @ @ 4294967296; @ overflow
            v3 @ @ float[2](1.0, 2.0)[1]; float[2] a, b = a; @
            f3 @ out lowp vec4 a, b; @ @ needs a location
            """)
    void followsTheRules(String kind, String globals, String body, String error) {
        String source = (kind.endsWith("3") ? ES3 : "") + (globals == null ? "" : globals) + " void main() { "
                + (body == null ? "" : body) + " }";
        ShaderStage stage = kind.startsWith("v") ? ShaderStage.VERTEX : ShaderStage.FRAGMENT;
        if (error == null) {
            accept(stage, source);
        } else {
            assertRejected(compile(stage, source), error);
        }
    }

    @Test
    void theLogHasTheFormThatLibrariesParse() {
        assertEquals(
                "ERROR: 0:3: 'colour' : undeclared identifier\n",
                compile(ShaderStage.FRAGMENT, "void main() {\n\n  gl_FragColor = colour;\n}")
                        .log());
    }

    @Test
    void anExtensionNeedsBothTheContextAndTheDirective() {
        String use = "void main() { gl_FragColor = vec4(fwidth(gl_FragCoord.x)); }";
        String asks = "#extension GL_OES_standard_derivatives : enable\n" + use;
        Environment enabled = WEBGL_1.with(Extension.STANDARD_DERIVATIVES);
        assertTrue(CompiledShader.compile(asks, ShaderStage.FRAGMENT, enabled).succeeded());
        assertRejected(CompiledShader.compile(use, ShaderStage.FRAGMENT, enabled), "fwidth");
        assertRejected(CompiledShader.compile(asks, ShaderStage.FRAGMENT, WEBGL_1), "WARNING: 0:1:");
    }

    @Test
    void theSourceEndsAtItsFirstNul() {
        accept(ShaderStage.VERTEX, "void main() {}\0 what was left in a buffer");
        assertRejected(compile(ShaderStage.VERTEX, "// \0\nvoid main() {}"), "no main");
    }

    @Test
    void aCommaMayFollowTheLastParameterOfAMacro() {
        accept(ShaderStage.VERTEX, "#define TWICE(a,) 2 * a\nvoid main() { int i = TWICE(1); }");
        assertRejected(compile(ShaderStage.VERTEX, "#define NONE(,) 1\nvoid main() {}"), "name of a macro parameter");
    }

    @Test
    void webGl1HasNoVersion300() {
        assertRejected(CompiledShader.compile(ES3 + "void main() {}", ShaderStage.VERTEX, WEBGL_1), "unsupported");
    }
}
