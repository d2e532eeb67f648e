package org.ductile.methods.structures.shear;

import static org.ductile.core.Numbers.array;

import java.util.List;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.hinges.SpringModels;
import org.ductile.core.Numbers;
import org.ductile.events.HistoryOptions;
import org.ductile.events.ShearStructure;
import org.ductile.events.Structure;
import org.ductile.methods.structures.common.HistoryAnalysis;
import org.ductile.methods.structures.common.StoreyStrengths;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.methods.structures.common.Yielding;
import org.ductile.methods.units.UnitSlips;
import org.ductile.structure.Building;
import org.ductile.structure.Floors;
import org.ductile.structure.ShearBuilding;

/** A shear building, whose storeys yield if they have strengths. */
public final class ShearKind implements StructureKind, Yielding, StoreyStrengths {
    private final Structure structure;
    private final ShearStructure given;
    private final ShearBuilding building;

    public ShearKind(Structure structure, ShearStructure given) {
        this.structure = structure;
        this.given = given;
        building = new ShearBuilding(
                new Floors(array(given.getHeights()), array(given.getMasses())),
                array(given.getStiffnesses()),
                array(given.getStrengths()),
                given.getHardening());
    }

    @Override
    public Building building(double direction) {
        return building;
    }

    @Override
    public boolean isShearBeam() {
        return true;
    }

    @Override
    public List<String> unitSlips() {
        return UnitSlips.ofStrengths(given.getStrengths(), building.mass());
    }

    @Override
    public HingedModel hinged(double direction) {
        return SpringModels.of(building);
    }

    @Override
    public HistoryAnalysis history(double direction, HistoryOptions options) {
        return new ShearAnalysis(building, options, structure.getDamping());
    }

    @Override
    public boolean hasStrengths() {
        return building.canYield();
    }

    @Override
    public double hardening() {
        return building.hardening();
    }

    @Override
    public List<Double> strengths(String field) {
        return given.getStrengths();
    }

    @Override
    public double baseShear(List<Double> strengths, double direction) {
        return strengths.get(0);
    }

    @Override
    public Structure withStrengths(List<Double> strengths) {
        return withStrengths(strengths, 1);
    }

    @Override
    public Structure withStrengths(List<Double> strengths, double stiffnessFactor) {
        ShearStructure shear = ShearStructure.newBuilder(given)
                .setStiffnesses(Numbers.list(Numbers.times(array(given.getStiffnesses()), stiffnessFactor)))
                .setStrengths(strengths)
                .build();
        return Structure.newBuilder(structure).setShear(shear).build();
    }
}
