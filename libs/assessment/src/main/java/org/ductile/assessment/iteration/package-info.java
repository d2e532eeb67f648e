/** Acceleration of the fixed-point iterations of pushovers and calibrations. */
@NullMarked
package org.ductile.assessment.iteration;

import org.jspecify.annotations.NullMarked;
