package org.ductile.spectra;

import java.util.List;
import org.ductile.core.HysteresisRule;
import org.ductile.core.Numbers;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.kernel.Kernel;

/**
 * The spectra of a record, with the periods spread over the threads of the current fork-join pool.
 *
 * @param damping viscous damping over critical damping
 * @param hardening post-yield stiffness over elastic stiffness
 * @param ductilities of the constant-ductility spectra
 * @param reductions of the constant-strength spectra
 */
public record SpectraSolver(
        double damping,
        double hardening,
        HysteresisRule rule,
        double[] ductilities,
        double[] reductions,
        Kernel kernel) {
    /** All ordinates of one period, in g, m and m/s. */
    public record Ordinates(
            double psa,
            double sa,
            double sd,
            double psv,
            double sv,
            List<InelasticPeaks> constantDuctility,
            List<InelasticPeaks> constantStrength) {}

    /** The pseudo-accelerations, g, at the periods, s. */
    public static double[] psa(Accelerogram motion, double[] periods, double damping) {
        return Numbers.array(ElasticBatch.map(motion, periods, damping, Kernel.fastest(), ElasticResponse::psa));
    }

    public List<Ordinates> solve(Accelerogram motion, double[] periods) {
        return ElasticBatch.map(motion, periods, damping, kernel, this::ordinates);
    }

    private Ordinates ordinates(ElasticResponse elastic) {
        InelasticResponse inelastic = new InelasticResponse(elastic, hardening, rule, kernel);
        return new Ordinates(
                elastic.psa(),
                elastic.sa(),
                elastic.sd(),
                elastic.psv(),
                elastic.sv(),
                inelastic.atDuctilities(ductilities),
                inelastic.atReductions(reductions));
    }
}
