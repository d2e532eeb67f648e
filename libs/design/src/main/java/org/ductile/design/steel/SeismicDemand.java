package org.ductile.design.steel;

import org.ductile.design.spectrum.SpatialAnalysis.Peaks;

/**
 * A frame's response to the earthquake along one direction.
 *
 * @param forces under the design forces, with storey responses along that direction
 * @param drifts expected peak drift ratios, yielding included
 * @param period of the mode with the most mass along it, s
 */
public record SeismicDemand(Peaks forces, double[] drifts, double period) {}
