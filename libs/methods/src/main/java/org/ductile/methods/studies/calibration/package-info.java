/** {@code evaluation.calibrate}: tuning to the chosen ductility. */
@NullMarked
package org.ductile.methods.studies.calibration;

import org.jspecify.annotations.NullMarked;
