package org.ductile.service.streams;

/**
 * Decides whether a message gets a commit of its own. A commit costs far more than a message, so that is the quickest
 * way only while messages are few. When they are many, they wait for Streams' commit interval and share one.
 */
final class CommitPolicy {
    private static final long WINDOW_MILLIS = 500;
    private static final int MOST_IN_A_WINDOW = 40;

    private long window;
    private int count;
    private int countBefore;

    /** Counts a message at a time, ms, and says whether this window and the one before have had few. */
    synchronized boolean isSparse(long now) {
        long current = now / WINDOW_MILLIS;
        if (current != window) {
            countBefore = current == window + 1 ? count : 0;
            count = 0;
            window = current;
        }
        count++;
        return Math.max(count, countBefore) <= MOST_IN_A_WINDOW;
    }
}
