package org.ductile.methods.structures.shear;

import static org.ductile.core.Numbers.array;

import java.util.List;
import java.util.stream.IntStream;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.hinges.SpringModels;
import org.ductile.core.HysteresisRule;
import org.ductile.core.Numbers;
import org.ductile.core.Units;
import org.ductile.events.HistoryOptions;
import org.ductile.events.ShearStructure;
import org.ductile.events.Structure;
import org.ductile.methods.structures.common.HistoryAnalysis;
import org.ductile.methods.structures.common.HysteresisRules;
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
        Floors floors = new Floors(array(given.getHeights()), array(given.getMasses()));
        building = new ShearBuilding(
                floors,
                array(given.getStiffnesses()),
                array(given.getStrengths()),
                given.getHardening(),
                HysteresisRules.of(given.getHysteresis()),
                Numbers.times(floors.carried(floors.masses()), given.getPDelta() ? Units.G : 0));
    }

    @Override
    public Building building(double direction) {
        return building;
    }

    @Override
    public boolean hasPdelta() {
        return building.hasPdelta();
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
    public double leastNetHardening() {
        return IntStream.range(0, building.storeys())
                .mapToDouble(i -> (hardening() * building.stiffness(i) - building.geometricStiffness(i))
                        / building.netStiffness(i))
                .min()
                .orElseThrow();
    }

    @Override
    public HysteresisRule rule() {
        return building.rule();
    }

    @Override
    public List<Double> strengths(String field) {
        return given.getStrengths();
    }

    @Override
    public double baseShear(List<Double> strengths, double direction) {
        return strengths.get(0) * (building.netStiffness(0) / building.stiffness(0));
    }

    @Override
    public Structure withStrengths(List<Double> strengths) {
        return with(given.getStiffnesses(), strengths);
    }

    @Override
    public Structure withYieldShears(List<Double> shears, double stiffnessFactor) {
        double[] stiffnesses = new double[building.storeys()];
        double[] strengths = new double[building.storeys()];
        for (int i = 0; i < building.storeys(); i++) {
            double net = stiffnessFactor * building.netStiffness(i);
            stiffnesses[i] = stiffnessFactor == 1 ? building.stiffness(i) : net + building.geometricStiffness(i);
            strengths[i] = shears.get(i) * (stiffnesses[i] / net);
        }
        return with(Numbers.list(stiffnesses), Numbers.list(strengths));
    }

    private Structure with(List<Double> stiffnesses, List<Double> strengths) {
        ShearStructure shear = ShearStructure.newBuilder(given)
                .setStiffnesses(stiffnesses)
                .setStrengths(strengths)
                .build();
        return Structure.newBuilder(structure).setShear(shear).build();
    }
}
