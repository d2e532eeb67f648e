package org.ductile.core;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/** Lets a long analysis be given up: run it in a fork-join pool of its own, and shut that pool down. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws if this thread's pool has been shut down. Cheap enough for each time step of a building. */
    public static void check() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        if (pool != null && pool.isShutdown()) {
            throw new CancellationException("the analysis was given up");
        }
    }
}
