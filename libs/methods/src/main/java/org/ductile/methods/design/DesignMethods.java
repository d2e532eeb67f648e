package org.ductile.methods.design;

import java.util.Optional;
import org.ductile.contract.OneOf;
import org.ductile.events.DesignOptions;
import org.ductile.events.ImprovedLateralForceOptions;
import org.ductile.events.LateralForceOptions;
import org.ductile.events.ModalDuctilityOptions;
import org.ductile.events.Request;
import org.ductile.events.ResponseSpectrumOptions;
import org.ductile.events.WallDesignOptions;
import org.ductile.events.YieldPointOptions;
import org.ductile.methods.design.common.DesignMethod;
import org.ductile.methods.design.ductility.ModalDuctilityMethod;
import org.ductile.methods.design.hierarchy.HierarchyMethod;
import org.ductile.methods.design.improved.ImprovedLateralForceMethod;
import org.ductile.methods.design.lateralforce.LateralForceMethod;
import org.ductile.methods.design.responsespectrum.ResponseSpectrumMethod;
import org.ductile.methods.design.simplified.SimplifiedSpectrumMethod;
import org.ductile.methods.design.walls.ModalPushoverMethod;
import org.ductile.methods.design.yieldpoint.YieldPointMethod;

/** The design methods. */
public final class DesignMethods {
    private DesignMethods() {}

    /** The method that the request names, if it has a design. */
    public static Optional<DesignMethod> of(Request request) {
        return Optional.ofNullable(request.getDesign()).map(DesignMethods::of);
    }

    private static DesignMethod of(DesignOptions design) {
        Object options = OneOf.choice(design);
        return switch (OneOf.name(design)) {
            case "modalDuctility" -> new ModalDuctilityMethod((ModalDuctilityOptions) options);
            case "responseSpectrum" -> new ResponseSpectrumMethod((ResponseSpectrumOptions) options);
            case "simplifiedSpectrum" -> new SimplifiedSpectrumMethod();
            case "lateralForce" -> new LateralForceMethod((LateralForceOptions) options);
            case "improvedLateralForce" -> new ImprovedLateralForceMethod((ImprovedLateralForceOptions) options);
            case "hierarchy" -> new HierarchyMethod();
            case "yieldPoint" -> new YieldPointMethod((YieldPointOptions) options);
            case "modalPushover" -> new ModalPushoverMethod((WallDesignOptions) options);
            default -> throw OneOf.unlisted(design);
        };
    }

    /** Whether the request has a structure whose modes are known before its design. */
    public static boolean hasModes(Request request) {
        return request.getStructure() != null
                && of(request).filter(DesignMethod::findsStiffness).isEmpty();
    }
}
