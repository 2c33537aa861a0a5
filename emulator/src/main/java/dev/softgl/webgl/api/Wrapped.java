package dev.softgl.webgl.api;

/** Something that a host shows to a page through a wrapper. Both fields are the host's; the front never reads them. */
public abstract class Wrapped {
    public int handle;
    public Object wrapper;
}
