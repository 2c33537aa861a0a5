package dev.softgl.command;

/** Carries out a stream. Payloads are given by their address, and last for the call. */
public interface CommandHandler extends Commands {
    void writeBuffer(int buffer, int offset, int length, int payload);

    void upload(Image first, Rect area, int layers, PixelData data, int payload);

    void createProgram(int program, int[] code);

    void writeUniforms(int program, int firstWord, int words, int payload);

    /** Replaces all the stored bytes of a surface. */
    void restoreSurface(int surface, int length, int payload);
}
