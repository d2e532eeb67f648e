/** {@code evaluation.pushover}: nonlinear static analysis. */
@NullMarked
package org.ductile.methods.studies.pushover;

import org.jspecify.annotations.NullMarked;
