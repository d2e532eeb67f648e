package org.ductile.stages.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.ductile.core.Numbers.list;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.ShearStructure;
import org.ductile.events.Structure;
import org.ductile.pipeline.Jobs;
import org.ductile.stages.ModesStage;

/** What the tests of the building's stages share. */
public final class BuildingRequests {
    private BuildingRequests() {}

    /** ω is 10 and 20 rad/s, the shapes are (1/2, 1) and (−1, 1), and the effective masses 80/3 and 10/3 t. */
    public static Request twoStoreys() {
        ShearStructure shear = ShearStructure.newBuilder()
                .setHeights(list(4, 4))
                .setMasses(list(20, 10))
                .setStiffnesses(list(4000, 2000))
                .build();
        return Request.newBuilder()
                .setStructure(Structure.newBuilder().setShear(shear).build())
                .build();
    }

    public static Job withModes(Request request) {
        Job job = Jobs.open("test", "hash", request, 0);
        ModesStage.check(request);
        new ModesStage().apply(job);
        return job;
    }

    public static void assertRefused(String field, ThrowingCallable action) {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, action);
        assertThat(refusal).isNotNull();
        assertThat(refusal.field()).isEqualTo(field);
    }

    public static void assertWarns(Job job, String... fragments) {
        assertThat(job.getDraft().getWarnings()).hasSameSizeAs(fragments);
        for (String fragment : fragments) {
            assertThat(job.getDraft().getWarnings()).anyMatch(warning -> warning.contains(fragment), fragment);
        }
    }
}
