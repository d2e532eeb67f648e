package org.ductile.structure.model;

import org.ductile.structure.spatial.Diaphragm;

/**
 * A rigid floor of a model.
 *
 * @param area within its outline, m²
 * @param leaningLoad its weight on columns that are not modelled, kN
 */
public record Floor(Diaphragm diaphragm, double area, double leaningLoad) {}
