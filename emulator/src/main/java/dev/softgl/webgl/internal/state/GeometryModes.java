package dev.softgl.webgl.internal.state;

import static dev.softgl.webgl.api.WebGLConstants.FRONT_AND_BACK;
import static dev.softgl.webgl.api.WebGLExtension.ClipControl.*;
import static dev.softgl.webgl.api.WebGLExtension.ClipCullDistance.CLIP_DISTANCE0_WEBGL;
import static dev.softgl.webgl.api.WebGLExtension.ClipCullDistance.CLIP_DISTANCE7_WEBGL;
import static dev.softgl.webgl.api.WebGLExtension.DepthClamp.DEPTH_CLAMP_EXT;
import static dev.softgl.webgl.api.WebGLExtension.PolygonMode.*;
import static dev.softgl.webgl.api.WebGLExtension.ProvokingVertex.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;

import dev.softgl.command.GeometryRules;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;

/** The state that extensions add between the vertex shader and the rasteriser. */
public final class GeometryModes {
    boolean offsetsLines;

    private final Core core;
    private int origin = LOWER_LEFT_EXT;
    private int depthMode = NEGATIVE_ONE_TO_ONE_EXT;
    private boolean clampsDepth;
    private int polygonMode = FILL_WEBGL;
    private int provokingVertex = LAST_VERTEX_CONVENTION_WEBGL;
    private int clipDistances;
    private GeometryRules rules = GeometryRules.DEFAULT;

    public GeometryModes(Core core) {
        this.core = core;
    }

    @Entry
    public void clipControl(int newOrigin, int depth) {
        checkEnum(newOrigin == LOWER_LEFT_EXT || newOrigin == UPPER_LEFT_EXT, "invalid origin");
        checkEnum(depth == NEGATIVE_ONE_TO_ONE_EXT || depth == ZERO_TO_ONE_EXT, "invalid depth mode");
        origin = newOrigin;
        depthMode = depth;
        changed();
    }

    @Entry
    public void polygonMode(int face, int mode) {
        checkEnum(face == FRONT_AND_BACK, "the face is not FRONT_AND_BACK");
        checkEnum(mode == LINE_WEBGL || mode == FILL_WEBGL, "invalid mode");
        polygonMode = mode;
        changed();
    }

    @Entry
    public void provokingVertex(int mode) {
        checkEnum(mode == FIRST_VERTEX_CONVENTION_WEBGL || mode == LAST_VERTEX_CONVENTION_WEBGL, "invalid mode");
        provokingVertex = mode;
        changed();
    }

    /** Null unless it is a parameter of these that the context has enabled. */
    public Object parameter(int name) {
        return switch (name) {
            case CLIP_ORIGIN_EXT -> valueIf(Feature.CLIP_CONTROL, origin);
            case CLIP_DEPTH_MODE_EXT -> valueIf(Feature.CLIP_CONTROL, depthMode);
            case POLYGON_MODE_WEBGL -> valueIf(Feature.POLYGON_MODE, polygonMode);
            case PROVOKING_VERTEX_WEBGL -> valueIf(Feature.PROVOKING_VERTEX, provokingVertex);
            default -> capability(name);
        };
    }

    GeometryRules rules() {
        return rules;
    }

    boolean isEnabled(int capability) {
        Object enabled = capability(capability);
        checkEnum(enabled != null, "invalid capability");
        return (Boolean) enabled;
    }

    /** Takes only what {@link #isEnabled} does. */
    void setEnabled(int capability, boolean on) {
        switch (capability) {
            case DEPTH_CLAMP_EXT -> clampsDepth = on;
            case POLYGON_OFFSET_LINE_WEBGL -> offsetsLines = on;
            default -> clipDistances = on ? clipDistances | bitOf(capability) : clipDistances & ~bitOf(capability);
        }
        changed();
    }

    private Object capability(int name) {
        return switch (name) {
            case DEPTH_CLAMP_EXT -> valueIf(Feature.DEPTH_CLAMP, clampsDepth);
            case POLYGON_OFFSET_LINE_WEBGL -> valueIf(Feature.POLYGON_MODE, offsetsLines);
            default ->
                name < CLIP_DISTANCE0_WEBGL || name > CLIP_DISTANCE7_WEBGL
                        ? null
                        : valueIf(Feature.CLIP_CULL_DISTANCE, (clipDistances & bitOf(name)) != 0);
        };
    }

    private static int bitOf(int clipDistance) {
        return 1 << clipDistance - CLIP_DISTANCE0_WEBGL;
    }

    private Object valueIf(Feature feature, Object value) {
        return core.has(feature) ? value : null;
    }

    private void changed() {
        rules = new GeometryRules(
                origin == UPPER_LEFT_EXT,
                depthMode == ZERO_TO_ONE_EXT,
                clampsDepth,
                polygonMode == LINE_WEBGL,
                provokingVertex == FIRST_VERTEX_CONVENTION_WEBGL,
                clipDistances);
        core.changes.rasterChanged();
    }
}
