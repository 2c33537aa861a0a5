package dev.softgl.glsl;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageExtensionsTest {
    private static final Environment EVERYTHING = new Environment(2, -1);

    /** A row is the stage, the globals, the body of main, and a part of the error if there is one. */
    @ParameterizedTest(name = "{1} {2}")
    @CsvSource(delimiter = '@', textBlock = """
            FRAGMENT @ layout(depth_greater) out float gl_FragDepth; @ gl_FragDepth = 1.; @
            FRAGMENT @ layout(depth_unchanged) out float gl_FragDepth; @ @ invalid layout
            FRAGMENT @ layout(depth_less, depth_any) out float gl_FragDepth; @ @ used together
            FRAGMENT @ layout(depth_any) out vec2 gl_FragDepth; @ @ type or the storage
            FRAGMENT @ layout(depth_any) out float color; @ @ not allowed here
            FRAGMENT @ void f() { gl_FragDepth = 1.; } out float gl_FragDepth; @ @ before it is used
            VERTEX @ out float gl_FragDepth; @ @ type or the storage
            VERTEX @ out float gl_ClipDistance[2]; @ gl_ClipDistance[gl_VertexID] = 1.; @
            VERTEX @ out float gl_ClipDistance[2]; @ gl_ClipDistance[2] = 1.; @ out of range
            VERTEX @ out float gl_CullDistance[9]; @ @ type or the storage
            VERTEX @ @ gl_ClipDistance[gl_VertexID] = 1.; @ with a size
            FRAGMENT @ in float gl_ClipDistance[2]; @ gl_ClipDistance[0] = 1.; @ read-only
            VERTEX @ layout(num_views = 2) in; layout(num_views = 2) in; @ @
            VERTEX @ layout(num_views = 2) in; layout(num_views = 3) in; @ @ one number of views
            VERTEX @ layout(num_views = 5) in; @ @ one number of views
            VERTEX @ layout(location = 0) in; @ @ not allowed here
            VERTEX @ layout(num_views = 2) in vec4 a; @ @ not allowed here
            FRAGMENT @ layout(num_views = 2) in; @ @ one number of views
            FRAGMENT @ layout(index = 1) out vec4 a; @ @ needs a location
            FRAGMENT @ layout(location = 0, index = 2) out vec4 a; @ @ 0 or 1
            FRAGMENT @ layout(location = 1, index = 1) out vec4 a; @ @ MAX_DUAL_SOURCE
            FRAGMENT @ @ gl_SecondaryFragColorEXT; @ undeclared
            VERTEX @ layout(location = 0, index = 0) in vec4 a; @ @ not allowed here
            VERTEX @ noperspective centroid out float a; noperspective sample out float b; @ @
            VERTEX @ flat noperspective out float a; @ @ repeated or out of order
            VERTEX @ sample in float a; @ @ not allowed on a vertex input
            VERTEX @ in float a; @ interpolateAtCentroid(a); @ no matching
            FRAGMENT @ in vec2 a; @ interpolateAtCentroid(a.x); @ must be a varying
            FRAGMENT @ in vec2 a; @ interpolateAtSample(a + a, 0); @ must be a varying
            FRAGMENT @ @ interpolateAtOffset(gl_FragCoord, vec2(0)); @ must be a varying
            FRAGMENT @ @ gl_SampleMask[gl_SampleID] = gl_SampleMaskIn[gl_NumSamples]; @
            """)
    void aShaderThatEnablesEverythingIsChecked(ShaderStage stage, String globals, String body, String error) {
        CompiledShader shader = compile(stage, globals, body);
        if (error == null) {
            assertTrue(shader.succeeded(), shader.log());
        } else {
            Shaders.assertRejected(shader, error);
        }
    }

    @ParameterizedTest(name = "{4}")
    @CsvSource(delimiter = '@', textBlock = """
            noperspective out float a; @ @ in float a; @ @ interpolation
            @ gl_ClipDistance[1] = 1.; @ @ gl_ClipDistance[2]; @ size of gl_ClipDistance
            @ @ @ gl_CullDistance[0]; @ size of gl_CullDistance
            @ gl_ClipDistance[4] = gl_CullDistance[3] = 1.; @ @ @ too many clip and cull
            out vec4 a[31]; @ gl_ClipDistance[0] = 1.; @ in vec4 a[31]; @ a[0]; @ too many varyings
            """)
    void shadersThatDisagreeDoNotLink(String outputs, String vertex, String inputs, String fragment, String error) {
        LinkedProgram program = LinkedProgram.link(
                compile(ShaderStage.VERTEX, outputs, vertex),
                compile(ShaderStage.FRAGMENT, inputs, fragment),
                Shaders.PLAIN);
        assertTrue(!program.succeeded() && program.log().contains(error), program.log());
    }

    @Test
    void whatAShaderDoesNotEnableStaysFreeOrReserved() {
        String own = "float interpolateAtCentroid(float x) { return x; } void main() {}";
        assertTrue(CompiledShader.compile(Shaders.ES3 + own, ShaderStage.VERTEX, EVERYTHING)
                .succeeded());
        Shaders.assertRejected(
                CompiledShader.compile(Shaders.ES3 + "sample out float a;", ShaderStage.VERTEX, EVERYTHING),
                "reserved");
    }

    private static CompiledShader compile(ShaderStage stage, String globals, String body) {
        String source = "#version 300 es\n#extension all : warn\nprecision highp float; %s void main() { %s }";
        return CompiledShader.compile(
                source.formatted(Objects.toString(globals, ""), Objects.toString(body, "")), stage, EVERYTHING);
    }
}
