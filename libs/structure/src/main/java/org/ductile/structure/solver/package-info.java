/** The elastic solution of a model: its freedoms, its condensed stiffness, gravity and P-delta. */
@NullMarked
package org.ductile.structure.solver;

import org.jspecify.annotations.NullMarked;
