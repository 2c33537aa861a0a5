package dev.softgl.webgl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds docs/extensions.md to what contexts offer. */
class ExtensionManualTest {
    private static final Pattern NAME = Pattern.compile("(?<=[`'])(ANGLE|EXT|KHR|NV|OES|OVR|WEBGL)_\\w+");

    private static final String IN_FIRST_RELEASE = """
        ANGLE_instanced_arrays EXT_blend_minmax EXT_color_buffer_float EXT_color_buffer_half_float EXT_float_blend
        EXT_frag_depth EXT_sRGB EXT_shader_texture_lod EXT_texture_compression_rgtc EXT_texture_filter_anisotropic
        OES_draw_buffers_indexed OES_element_index_uint OES_fbo_render_mipmap OES_standard_derivatives
        OES_texture_float OES_texture_float_linear OES_texture_half_float OES_texture_half_float_linear
        OES_vertex_array_object WEBGL_color_buffer_float WEBGL_compressed_texture_s3tc
        WEBGL_compressed_texture_s3tc_srgb WEBGL_debug_renderer_info WEBGL_depth_texture WEBGL_draw_buffers
        WEBGL_lose_context WEBGL_multi_draw""";

    @Test
    void theTableHasEveryExtension() throws IOException {
        assertEquals(offeredWithout(Set.of()), namesBetween("| Offered in", "\n\n"));
    }

    @Test
    void theListForGoldenImagesLeavesThoseOfTheFirstRelease() throws IOException {
        assertEquals(
                new TreeSet<>(List.of(IN_FIRST_RELEASE.split("\\s+"))),
                offeredWithout(namesBetween("withoutExtensions: [\n", "]")));
    }

    private static Set<String> offeredWithout(Set<String> withheld) {
        Set<String> names = new TreeSet<>();
        for (int version = 1; version <= 2; version++) {
            TestCanvas canvas = new TestCanvas(version);
            canvas.context.setWithoutExtensions(List.copyOf(withheld));
            names.addAll(canvas.gl.getSupportedExtensions());
        }
        return names;
    }

    private static Set<String> namesBetween(String start, String end) throws IOException {
        String manual = Files.readString(Path.of("../docs/extensions.md"));
        int from = manual.indexOf(start);
        return NAME.matcher(manual.substring(from, manual.indexOf(end, from)))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
