package dev.softgl.command;

/** Where a {@link CommandWriter} sends its bytes: a renderer on this thread, or the way to one elsewhere. */
public interface Channel {
    /** Takes whole commands. The memory is reused once this returns. */
    void submit(int address, int length);

    /** Returns when every command submitted has had its whole effect, reads into this thread's memory included. */
    void finish();
}
