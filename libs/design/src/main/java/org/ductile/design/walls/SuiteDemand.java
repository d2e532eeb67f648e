package org.ductile.design.walls;

import java.util.List;
import org.ductile.core.HysteresisRule;
import org.ductile.core.Numbers;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.ElasticResponse;
import org.ductile.spectra.InelasticResponse;
import org.ductile.spectra.kernel.Kernel;

/** The mean over records, each times a factor. Spectra are solved at the very period and hardening that is asked for. */
public record SuiteDemand(List<Accelerogram> motions, double factor, double damping, HysteresisRule rule)
        implements Demand {
    private static final Kernel KERNEL = Kernel.fastest();

    @Override
    public double[] displacements(double period, double hardening, double... ductilities) {
        List<double[]> peaks = motions.parallelStream()
                .map(motion -> new InelasticResponse(
                                new ElasticResponse(motion, period, damping), hardening, rule, KERNEL)
                        .atDuctilities(ductilities).stream()
                                .mapToDouble(peak -> factor * peak.ductility() * peak.yieldDisplacement())
                                .toArray())
                .toList();
        return Numbers.merge(peaks, Numbers::mean);
    }

    /** The mean peak displacement of the oscillator's own response histories. */
    public double fromHistories(Oscillator oscillator) {
        return Numbers.mean(motions.parallelStream()
                .mapToDouble(motion -> peak(motion, oscillator))
                .toArray());
    }

    private double peak(Accelerogram motion, Oscillator oscillator) {
        ElasticResponse elastic = new ElasticResponse(motion, oscillator.period(), damping);
        double reduction = factor * elastic.sd() / oscillator.yieldDisplacement();
        return reduction <= 1
                ? factor * elastic.sd()
                : oscillator.yieldDisplacement()
                        * new InelasticResponse(elastic, oscillator.hardening(), rule, KERNEL)
                                .atReductions(reduction)
                                .get(0)
                                .ductility();
    }
}
