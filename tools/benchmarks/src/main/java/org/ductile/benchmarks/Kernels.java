package org.ductile.benchmarks;

import org.ductile.spectra.kernel.Kernel;

/** The kernel that a benchmark's parameter names. */
final class Kernels {
    private Kernels() {}

    static Kernel named(String name) {
        Kernel chosen = name.equals("scalar") ? Kernel.scalar() : Kernel.fastest();
        if (!chosen.name().equals(name)) {
            throw new IllegalStateException("This machine has no " + name + " kernel");
        }
        return chosen;
    }
}
