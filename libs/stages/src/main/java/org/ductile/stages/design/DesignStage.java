package org.ductile.stages.design;

import java.util.Objects;
import org.ductile.contract.OneOf;
import org.ductile.events.ImprovedLateralForceOptions;
import org.ductile.events.Job;
import org.ductile.events.LateralForceOptions;
import org.ductile.events.ModalDuctilityOptions;
import org.ductile.events.Request;
import org.ductile.events.ResponseSpectrumOptions;
import org.ductile.events.SimplifiedSpectrumOptions;
import org.ductile.events.WallDesignOptions;
import org.ductile.events.YieldPointOptions;
import org.ductile.pipeline.Stage;
import org.ductile.stages.modes.Buildings;

/** Adds design forces to the result, by the method that the request names. */
public final class DesignStage implements Stage {
    /** Refuses a design that lacks an input, or whose options contradict each other. */
    public static void check(Request request) {
        if (YieldPointCase.options(request).isEmpty() || isSized(request)) {
            Buildings.required(request, "design");
        }
        method(request).check(request);
        if (isSized(request)) {
            Resizing.check(request);
        }
    }

    @Override
    public void apply(Job job) {
        job.getDraft().setDesign(method(job.getRequest()).design(job));
        if (isSized(job.getRequest())) {
            Resizing.apply(job);
        }
    }

    private static boolean isSized(Request request) {
        return Objects.requireNonNull(request.getDesign()).getSizing() != null;
    }

    private static DesignMethod method(Request request) {
        Object choice = OneOf.choice(Objects.requireNonNull(request.getDesign()));
        if (choice instanceof ModalDuctilityOptions options) {
            return new ModalDuctilityMethod(options);
        }
        if (choice instanceof YieldPointOptions options) {
            return new YieldPointMethod(options);
        }
        if (choice instanceof ResponseSpectrumOptions options) {
            return new ResponseSpectrumMethod(options);
        }
        if (choice instanceof WallDesignOptions) {
            return new ModalPushoverMethod();
        }
        if (choice instanceof SimplifiedSpectrumOptions) {
            return new SimplifiedSpectrumMethod();
        }
        if (choice instanceof LateralForceOptions options) {
            return new LateralForceMethod(options);
        }
        if (choice instanceof ImprovedLateralForceOptions options) {
            return new ImprovedLateralForceMethod(options);
        }
        return new HierarchyMethod();
    }
}
