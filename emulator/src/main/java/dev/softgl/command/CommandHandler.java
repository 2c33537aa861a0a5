package dev.softgl.command;

/** Carries out a stream. Payloads are given by their address, and last for the call. */
public interface CommandHandler extends Commands {
    void writeBuffer(int buffer, int offset, int length, int payload);

    void upload(Image first, Rect area, int layers, PixelData data, int payload);

    void createProgram(int program, int[] code);

    void writeUniforms(int program, int firstWord, int words, int payload);

    /**
     * Replaces the stored bytes of an area.
     *
     * @param payload has its rows without gaps, for each sample in turn; 0 stands for zeros
     */
    void restore(Image image, Rect area, int payload);
}
