package dev.softgl.webgl.api;

import java.util.List;

/**
 * WebGL 2. It has every overload of WebGL 1, so Java lets it extend that interface; in JavaScript the two are unrelated.
 */
public interface WebGL2RenderingContext extends WebGLRenderingContext, WebGL2TextureImages, WebGL2Constants {
    // Vertex arrays

    void bindVertexArray(@Nullable WebGLVertexArrayObject array);

    WebGLVertexArrayObject createVertexArray();

    void deleteVertexArray(@Nullable WebGLVertexArrayObject vertexArray);

    boolean isVertexArray(@Nullable WebGLVertexArrayObject vertexArray);

    void vertexAttribDivisor(int index, int divisor);

    void vertexAttribI4i(int index, int x, int y, int z, int w);

    void vertexAttribI4iv(int index, Int32List values);

    void vertexAttribI4ui(int index, int x, int y, int z, int w);

    void vertexAttribI4uiv(int index, Uint32List values);

    void vertexAttribIPointer(int index, int size, int type, int stride, long offset);

    // Transform feedback

    void beginTransformFeedback(int primitiveMode);

    void bindTransformFeedback(int target, @Nullable WebGLTransformFeedback tf);

    WebGLTransformFeedback createTransformFeedback();

    void deleteTransformFeedback(@Nullable WebGLTransformFeedback tf);

    void endTransformFeedback();

    @Nullable
    WebGLActiveInfo getTransformFeedbackVarying(WebGLProgram program, int index);

    boolean isTransformFeedback(@Nullable WebGLTransformFeedback tf);

    void pauseTransformFeedback();

    void resumeTransformFeedback();

    void transformFeedbackVaryings(WebGLProgram program, String[] varyings, int bufferMode);

    // Queries and fences

    void beginQuery(int target, WebGLQuery query);

    int clientWaitSync(WebGLSync sync, int flags, long timeout);

    WebGLQuery createQuery();

    void deleteQuery(@Nullable WebGLQuery query);

    void deleteSync(@Nullable WebGLSync sync);

    void endQuery(int target);

    @Nullable
    WebGLSync fenceSync(int condition, int flags);

    @Nullable
    default WebGLQuery getQuery(int target, int pname) {
        return getQueryValue(target, pname) instanceof WebGLQuery query ? query : null;
    }

    /** For a timer, the answer may be a number. */
    @IdlName("getQuery")
    Object getQueryValue(int target, int pname);

    Object getQueryParameter(WebGLQuery query, int pname);

    Object getSyncParameter(WebGLSync sync, int pname);

    boolean isQuery(@Nullable WebGLQuery query);

    boolean isSync(@Nullable WebGLSync sync);

    void waitSync(WebGLSync sync, int flags, long timeout);

    // Samplers

    void bindSampler(int unit, @Nullable WebGLSampler sampler);

    WebGLSampler createSampler();

    void deleteSampler(@Nullable WebGLSampler sampler);

    Object getSamplerParameter(WebGLSampler sampler, int pname);

    boolean isSampler(@Nullable WebGLSampler sampler);

    void samplerParameterf(WebGLSampler sampler, int pname, float param);

    void samplerParameteri(WebGLSampler sampler, int pname, int param);

    // Uniform values

    void uniform1fv(@Nullable WebGLUniformLocation location, Float32List data, long srcOffset, @Optional int srcLength);

    void uniform1iv(@Nullable WebGLUniformLocation location, Int32List data, long srcOffset, @Optional int srcLength);

    void uniform1ui(@Nullable WebGLUniformLocation location, int v0);

    void uniform1uiv(
            @Nullable WebGLUniformLocation location,
            Uint32List data,
            @Optional long srcOffset,
            @Optional int srcLength);

    void uniform2fv(@Nullable WebGLUniformLocation location, Float32List data, long srcOffset, @Optional int srcLength);

    void uniform2iv(@Nullable WebGLUniformLocation location, Int32List data, long srcOffset, @Optional int srcLength);

    void uniform2ui(@Nullable WebGLUniformLocation location, int v0, int v1);

    void uniform2uiv(
            @Nullable WebGLUniformLocation location,
            Uint32List data,
            @Optional long srcOffset,
            @Optional int srcLength);

    void uniform3fv(@Nullable WebGLUniformLocation location, Float32List data, long srcOffset, @Optional int srcLength);

    void uniform3iv(@Nullable WebGLUniformLocation location, Int32List data, long srcOffset, @Optional int srcLength);

    void uniform3ui(@Nullable WebGLUniformLocation location, int v0, int v1, int v2);

    void uniform3uiv(
            @Nullable WebGLUniformLocation location,
            Uint32List data,
            @Optional long srcOffset,
            @Optional int srcLength);

    void uniform4fv(@Nullable WebGLUniformLocation location, Float32List data, long srcOffset, @Optional int srcLength);

    void uniform4iv(@Nullable WebGLUniformLocation location, Int32List data, long srcOffset, @Optional int srcLength);

    void uniform4ui(@Nullable WebGLUniformLocation location, int v0, int v1, int v2, int v3);

    void uniform4uiv(
            @Nullable WebGLUniformLocation location,
            Uint32List data,
            @Optional long srcOffset,
            @Optional int srcLength);

    void uniformMatrix2fv(
            @Nullable WebGLUniformLocation location,
            boolean transpose,
            Float32List data,
            long srcOffset,
            @Optional int srcLength);

    void uniformMatrix2x3fv(
            @Nullable WebGLUniformLocation location,
            boolean transpose,
            Float32List data,
            @Optional long srcOffset,
            @Optional int srcLength);

    void uniformMatrix2x4fv(
            @Nullable WebGLUniformLocation location,
            boolean transpose,
            Float32List data,
            @Optional long srcOffset,
            @Optional int srcLength);

    void uniformMatrix3fv(
            @Nullable WebGLUniformLocation location,
            boolean transpose,
            Float32List data,
            long srcOffset,
            @Optional int srcLength);

    void uniformMatrix3x2fv(
            @Nullable WebGLUniformLocation location,
            boolean transpose,
            Float32List data,
            @Optional long srcOffset,
            @Optional int srcLength);

    void uniformMatrix3x4fv(
            @Nullable WebGLUniformLocation location,
            boolean transpose,
            Float32List data,
            @Optional long srcOffset,
            @Optional int srcLength);

    void uniformMatrix4fv(
            @Nullable WebGLUniformLocation location,
            boolean transpose,
            Float32List data,
            long srcOffset,
            @Optional int srcLength);

    void uniformMatrix4x2fv(
            @Nullable WebGLUniformLocation location,
            boolean transpose,
            Float32List data,
            @Optional long srcOffset,
            @Optional int srcLength);

    void uniformMatrix4x3fv(
            @Nullable WebGLUniformLocation location,
            boolean transpose,
            Float32List data,
            @Optional long srcOffset,
            @Optional int srcLength);

    // Programs and shaders

    @Nullable
    String getActiveUniformBlockName(WebGLProgram program, int uniformBlockIndex);

    Object getActiveUniformBlockParameter(WebGLProgram program, int uniformBlockIndex, int pname);

    Object getActiveUniforms(WebGLProgram program, int[] uniformIndices, int pname);

    int getFragDataLocation(WebGLProgram program, String name);

    @Unsigned
    int getUniformBlockIndex(WebGLProgram program, String uniformBlockName);

    @Nullable
    List<Long> getUniformIndices(WebGLProgram program, String[] uniformNames);

    void uniformBlockBinding(WebGLProgram program, int uniformBlockIndex, int uniformBlockBinding);

    // Reading and copying pixels

    void blitFramebuffer(
            int srcX0,
            int srcY0,
            int srcX1,
            int srcY1,
            int dstX0,
            int dstY0,
            int dstX1,
            int dstY1,
            int mask,
            int filter);

    void copyTexSubImage3D(
            int target, int level, int xoffset, int yoffset, int zoffset, int x, int y, int width, int height);

    void readPixels(int x, int y, int width, int height, int format, int type, long offset);

    void readPixels(int x, int y, int width, int height, int format, int type, ArrayBufferView dstData, long dstOffset);

    // Renderbuffers

    Object getInternalformatParameter(int target, int internalformat, int pname);

    void renderbufferStorageMultisample(int target, int samples, int internalformat, int width, int height);

    // Framebuffers

    void drawBuffers(int[] buffers);

    void framebufferTextureLayer(int target, int attachment, @Nullable WebGLTexture texture, int level, int layer);

    void invalidateFramebuffer(int target, int[] attachments);

    void invalidateSubFramebuffer(int target, int[] attachments, int x, int y, int width, int height);

    void readBuffer(int src);

    // Clearing

    void clearBufferfi(int buffer, int drawbuffer, float depth, int stencil);

    void clearBufferfv(int buffer, int drawbuffer, Float32List values, @Optional long srcOffset);

    void clearBufferiv(int buffer, int drawbuffer, Int32List values, @Optional long srcOffset);

    void clearBufferuiv(int buffer, int drawbuffer, Uint32List values, @Optional long srcOffset);

    // Buffers

    void bindBufferBase(int target, int index, @Nullable WebGLBuffer buffer);

    void bindBufferRange(int target, int index, @Nullable WebGLBuffer buffer, long offset, long size);

    void bufferData(int target, ArrayBufferView srcData, int usage, long srcOffset, @Optional int length);

    void bufferSubData(int target, long dstByteOffset, ArrayBufferView srcData, long srcOffset, @Optional int length);

    void copyBufferSubData(int readTarget, int writeTarget, long readOffset, long writeOffset, long size);

    void getBufferSubData(
            int target, long srcByteOffset, ArrayBufferView dstBuffer, @Optional long dstOffset, @Optional int length);

    // Drawing

    void drawArraysInstanced(int mode, int first, int count, int instanceCount);

    void drawElementsInstanced(int mode, int count, int type, long offset, int instanceCount);

    void drawRangeElements(int mode, int start, int end, int count, int type, long offset);

    // State

    Object getIndexedParameter(int target, int index);
}
