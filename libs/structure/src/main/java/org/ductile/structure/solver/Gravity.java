package org.ductile.structure.solver;

import java.util.ArrayList;
import java.util.List;
import org.ductile.structure.Vectors;
import org.ductile.structure.model.LoadCase;
import org.ductile.structure.model.Model;

/**
 * Gravity loads on a model whose floors are held against sway.
 *
 * @param forces each member's basic forces; an axial force is a tension, at the member's middle
 * @param swayForces the forces at the floors' freedoms that make the model sway once they are released
 */
public record Gravity(List<double[]> forces, double[] swayForces) {

    static Gravity of(ElasticModel solved, Freedoms freedoms, LoadCase loadCase) {
        Model model = solved.model();
        Condensation condensation = solved.condensation();
        double[] loads = new double[condensation.size()];
        double[] weights = loadCase.atNodes(model.nodes(), model.members(), model.levels());
        for (int node = 0; node < weights.length; node++) {
            if (freedoms.of(node, Freedoms.Z) != Freedoms.HELD) {
                loads[freedoms.of(node, Freedoms.Z)] -= weights[node];
            }
        }
        List<double[]> forces = new ArrayList<>();
        for (Element element : solved.elements()) {
            double[] fixed = element.fixedEndForces(loadCase.on(element.member()));
            element.scatter(fixed, -1, loads);
            forces.add(fixed);
        }
        double[] displacements = condensation.withFloorsHeld(loads);
        for (int i = 0; i < forces.size(); i++) {
            Element element = solved.elements().get(i);
            Vectors.add(forces.get(i), 1, element.forces(element.deformations(displacements)));
        }
        return new Gravity(forces, condensation.atFloors(loads));
    }
}
