package org.ductile.methods.structures.common;

import java.util.List;
import java.util.Optional;
import org.ductile.methods.cost.StructureSize;
import org.ductile.structure.Building;

/**
 * A request's structure, read and checked. What only some kinds can do is an ability: {@link Yielding},
 * {@link Strengths}, {@link StoreyStrengths} or {@link Sizable}. Safe for several threads.
 */
public interface StructureKind {
    /** The building, seen along a direction in degrees. A planar one is only seen along x. */
    Building building(double direction);

    /** One of its abilities, if it has it. */
    default <T> Optional<T> as(Class<T> ability) {
        return Optional.of(this).filter(ability::isInstance).map(ability::cast);
    }

    /** Solves nothing. */
    default StructureSize size() {
        return StructureSize.planar(building(0).floors().orElseThrow().count());
    }

    /** Whether its floors move both ways and turn. */
    default boolean isSpatial() {
        return false;
    }

    /** Whether its modes have shapes. */
    default boolean hasShapes() {
        return true;
    }

    /** Whether it has a stiffness, and not only modes. */
    default boolean hasStiffness() {
        return true;
    }

    /** Whether its stiffness allows for P-delta. */
    default boolean hasPdelta() {
        return false;
    }

    /** Whether its floors hardly turn as its storeys sway. */
    default boolean isShearBeam() {
        return false;
    }

    /** Whether its periods are given, so that no slip of units can have moved them. */
    default boolean hasGivenPeriods() {
        return false;
    }

    /** Warnings for its own values that are most likely in the wrong unit. */
    default List<String> unitSlips() {
        return List.of();
    }

    /** Warnings for anything else in it that is most likely a mistake. May solve it, so ask after its modes. */
    default List<String> doubts() {
        return List.of();
    }
}
