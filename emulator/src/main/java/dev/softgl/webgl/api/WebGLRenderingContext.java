package dev.softgl.webgl.api;

import java.util.List;

/** WebGL 1. The attribute {@code canvas} is the host's to add. */
public interface WebGLRenderingContext extends WebGLConstants {
    @Attribute
    int drawingBufferWidth();

    @Attribute
    int drawingBufferHeight();

    @Attribute
    int drawingBufferFormat();

    @Attribute
    String drawingBufferColorSpace();

    /** Ignores any value but "srgb" and "display-p3". */
    @Attribute
    void drawingBufferColorSpace(String colorSpace);

    @Attribute
    String unpackColorSpace();

    /** Ignores any value but "srgb" and "display-p3". */
    @Attribute
    void unpackColorSpace(String colorSpace);

    // Lifecycle

    void drawingBufferStorage(int sizedFormat, int width, int height);

    void finish();

    void flush();

    @Nullable
    ContextAttributes getContextAttributes();

    int getError();

    @Nullable
    WebGLExtension getExtension(String name);

    @Nullable
    List<String> getSupportedExtensions();

    boolean isContextLost();

    // Vertex arrays

    void disableVertexAttribArray(int index);

    void enableVertexAttribArray(int index);

    Object getVertexAttrib(int index, int pname);

    long getVertexAttribOffset(int index, int pname);

    void vertexAttrib1f(int index, float x);

    void vertexAttrib1fv(int index, Float32List values);

    void vertexAttrib2f(int index, float x, float y);

    void vertexAttrib2fv(int index, Float32List values);

    void vertexAttrib3f(int index, float x, float y, float z);

    void vertexAttrib3fv(int index, Float32List values);

    void vertexAttrib4f(int index, float x, float y, float z, float w);

    void vertexAttrib4fv(int index, Float32List values);

    void vertexAttribPointer(int index, int size, int type, boolean normalized, int stride, long offset);

    // Uniform values

    Object getUniform(WebGLProgram program, WebGLUniformLocation location);

    void uniform1f(@Nullable WebGLUniformLocation location, float x);

    void uniform1fv(@Nullable WebGLUniformLocation location, Float32List v);

    void uniform1i(@Nullable WebGLUniformLocation location, int x);

    void uniform1iv(@Nullable WebGLUniformLocation location, Int32List v);

    void uniform2f(@Nullable WebGLUniformLocation location, float x, float y);

    void uniform2fv(@Nullable WebGLUniformLocation location, Float32List v);

    void uniform2i(@Nullable WebGLUniformLocation location, int x, int y);

    void uniform2iv(@Nullable WebGLUniformLocation location, Int32List v);

    void uniform3f(@Nullable WebGLUniformLocation location, float x, float y, float z);

    void uniform3fv(@Nullable WebGLUniformLocation location, Float32List v);

    void uniform3i(@Nullable WebGLUniformLocation location, int x, int y, int z);

    void uniform3iv(@Nullable WebGLUniformLocation location, Int32List v);

    void uniform4f(@Nullable WebGLUniformLocation location, float x, float y, float z, float w);

    void uniform4fv(@Nullable WebGLUniformLocation location, Float32List v);

    void uniform4i(@Nullable WebGLUniformLocation location, int x, int y, int z, int w);

    void uniform4iv(@Nullable WebGLUniformLocation location, Int32List v);

    void uniformMatrix2fv(@Nullable WebGLUniformLocation location, boolean transpose, Float32List value);

    void uniformMatrix3fv(@Nullable WebGLUniformLocation location, boolean transpose, Float32List value);

    void uniformMatrix4fv(@Nullable WebGLUniformLocation location, boolean transpose, Float32List value);

    // Programs and shaders

    void attachShader(WebGLProgram program, WebGLShader shader);

    void bindAttribLocation(WebGLProgram program, int index, String name);

    void compileShader(WebGLShader shader);

    WebGLProgram createProgram();

    @Nullable
    WebGLShader createShader(int type);

    void deleteProgram(@Nullable WebGLProgram program);

    void deleteShader(@Nullable WebGLShader shader);

    void detachShader(WebGLProgram program, WebGLShader shader);

    @Nullable
    WebGLActiveInfo getActiveAttrib(WebGLProgram program, int index);

    @Nullable
    WebGLActiveInfo getActiveUniform(WebGLProgram program, int index);

    @Nullable
    List<WebGLShader> getAttachedShaders(WebGLProgram program);

    int getAttribLocation(WebGLProgram program, String name);

    @Nullable
    String getProgramInfoLog(WebGLProgram program);

    Object getProgramParameter(WebGLProgram program, int pname);

    @Nullable
    String getShaderInfoLog(WebGLShader shader);

    Object getShaderParameter(WebGLShader shader, int pname);

    @Nullable
    WebGLShaderPrecisionFormat getShaderPrecisionFormat(int shadertype, int precisiontype);

    @Nullable
    String getShaderSource(WebGLShader shader);

    @Nullable
    WebGLUniformLocation getUniformLocation(WebGLProgram program, String name);

    boolean isProgram(@Nullable WebGLProgram program);

    boolean isShader(@Nullable WebGLShader shader);

    void linkProgram(WebGLProgram program);

    void shaderSource(WebGLShader shader, String source);

    void useProgram(@Nullable WebGLProgram program);

    void validateProgram(WebGLProgram program);

    // Reading and copying pixels

    void copyTexImage2D(int target, int level, int internalformat, int x, int y, int width, int height, int border);

    void copyTexSubImage2D(int target, int level, int xoffset, int yoffset, int x, int y, int width, int height);

    void readPixels(int x, int y, int width, int height, int format, int type, @Nullable ArrayBufferView pixels);

    // Renderbuffers

    void bindRenderbuffer(int target, @Nullable WebGLRenderbuffer renderbuffer);

    WebGLRenderbuffer createRenderbuffer();

    void deleteRenderbuffer(@Nullable WebGLRenderbuffer renderbuffer);

    Object getRenderbufferParameter(int target, int pname);

    boolean isRenderbuffer(@Nullable WebGLRenderbuffer renderbuffer);

    void renderbufferStorage(int target, int internalformat, int width, int height);

    // Framebuffers

    void bindFramebuffer(int target, @Nullable WebGLFramebuffer framebuffer);

    int checkFramebufferStatus(int target);

    WebGLFramebuffer createFramebuffer();

    void deleteFramebuffer(@Nullable WebGLFramebuffer framebuffer);

    void framebufferRenderbuffer(
            int target, int attachment, int renderbuffertarget, @Nullable WebGLRenderbuffer renderbuffer);

    void framebufferTexture2D(int target, int attachment, int textarget, @Nullable WebGLTexture texture, int level);

    Object getFramebufferAttachmentParameter(int target, int attachment, int pname);

    boolean isFramebuffer(@Nullable WebGLFramebuffer framebuffer);

    // Clearing

    void clear(int mask);

    void clearColor(float red, float green, float blue, float alpha);

    void clearDepth(float depth);

    void clearStencil(int s);

    // Buffers

    void bindBuffer(int target, @Nullable WebGLBuffer buffer);

    void bufferData(int target, long size, int usage);

    void bufferData(int target, @Nullable BufferSource data, int usage);

    void bufferSubData(int target, long offset, BufferSource data);

    WebGLBuffer createBuffer();

    void deleteBuffer(@Nullable WebGLBuffer buffer);

    Object getBufferParameter(int target, int pname);

    boolean isBuffer(@Nullable WebGLBuffer buffer);

    // Texture images

    void compressedTexImage2D(
            int target, int level, int internalformat, int width, int height, int border, ArrayBufferView data);

    void compressedTexSubImage2D(
            int target, int level, int xoffset, int yoffset, int width, int height, int format, ArrayBufferView data);

    void generateMipmap(int target);

    void texImage2D(
            int target,
            int level,
            int internalformat,
            int width,
            int height,
            int border,
            int format,
            int type,
            @Nullable ArrayBufferView pixels);

    void texImage2D(int target, int level, int internalformat, int format, int type, TexImageSource source);

    void texSubImage2D(
            int target,
            int level,
            int xoffset,
            int yoffset,
            int width,
            int height,
            int format,
            int type,
            @Nullable ArrayBufferView pixels);

    void texSubImage2D(int target, int level, int xoffset, int yoffset, int format, int type, TexImageSource source);

    // Textures

    void activeTexture(int texture);

    void bindTexture(int target, @Nullable WebGLTexture texture);

    WebGLTexture createTexture();

    void deleteTexture(@Nullable WebGLTexture texture);

    Object getTexParameter(int target, int pname);

    boolean isTexture(@Nullable WebGLTexture texture);

    void texParameterf(int target, int pname, float param);

    void texParameteri(int target, int pname, int param);

    // Drawing

    void drawArrays(int mode, int first, int count);

    void drawElements(int mode, int count, int type, long offset);

    // State

    void blendColor(float red, float green, float blue, float alpha);

    void blendEquation(int mode);

    void blendEquationSeparate(int modeRGB, int modeAlpha);

    void blendFunc(int sfactor, int dfactor);

    void blendFuncSeparate(int srcRGB, int dstRGB, int srcAlpha, int dstAlpha);

    void colorMask(boolean red, boolean green, boolean blue, boolean alpha);

    void cullFace(int mode);

    void depthFunc(int func);

    void depthMask(boolean flag);

    void depthRange(float zNear, float zFar);

    void disable(int cap);

    void enable(int cap);

    void frontFace(int mode);

    Object getParameter(int pname);

    void hint(int target, int mode);

    boolean isEnabled(int cap);

    void lineWidth(float width);

    void pixelStorei(int pname, int param);

    void polygonOffset(float factor, float units);

    void sampleCoverage(float value, boolean invert);

    void scissor(int x, int y, int width, int height);

    void stencilFunc(int func, int ref, int mask);

    void stencilFuncSeparate(int face, int func, int ref, int mask);

    void stencilMask(int mask);

    void stencilMaskSeparate(int face, int mask);

    void stencilOp(int fail, int zfail, int zpass);

    void stencilOpSeparate(int face, int fail, int zfail, int zpass);

    void viewport(int x, int y, int width, int height);
}
