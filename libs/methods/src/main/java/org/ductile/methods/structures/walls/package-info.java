/** {@code structure.wallPlan}: one floor on walls. */
@NullMarked
package org.ductile.methods.structures.walls;

import org.jspecify.annotations.NullMarked;
