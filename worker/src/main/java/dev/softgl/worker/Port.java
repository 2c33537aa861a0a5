package dev.softgl.worker;

/**
 * One end of the line between the page's thread and the render worker. A message belongs to a session, and is a list
 * of parts that each hold bytes. Messages arrive in order.
 */
public interface Port {
    /** Copies a part, which is not empty, into the outgoing message. */
    void write(int address, int length);

    /** Copies a frame into the outgoing message, in place of any earlier one. */
    void writeFrame(int address, int width, int height);

    /** Empties the outgoing message. */
    void discard();

    /** Sends the outgoing message. Each one to the worker gets one reply. */
    void send(int session);

    /** Tells the worker to forget a session. */
    void close(int session);

    /** The length of the incoming message's next part, or 0 after the last. */
    int nextLength();

    /** Copies out the incoming message's next part. */
    void read(int address);
}
