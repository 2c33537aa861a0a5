package dev.softgl.worker.team;

/**
 * One thread's end of the lines between the page and its workers, which are numbered from 0. A message belongs to a
 * session, and is a list of parts that each hold bytes. Those of one sender arrive in order, and wait until taken.
 */
public interface Port {
    /** The number of the page's thread, and so the most workers that there can be. */
    int PAGE = 15;

    /** Copies a part, which is not empty, into the outgoing message. */
    void write(int address, int length);

    /** Empties the outgoing message. */
    void discard();

    /** Sends the outgoing message to each thread whose bit is set. A worker that is not running yet is started. */
    void send(int session, int recipients);

    /** Drops a session's messages, now and later, and has the workers whose bits are set end it too. */
    void close(int session, int workers);

    /** Goes on to a sender's next message, and returns whether there is one. */
    boolean take(int session, int sender);

    /** The length of the next part of the message taken, or 0 after the last. */
    int nextLength(int session, int sender);

    /** Copies that part out. */
    void read(int session, int sender, int address);
}
