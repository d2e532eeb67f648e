/** The innermost loop: many yielding oscillators that differ only in strength. */
@NullMarked
package org.ductile.spectra.kernel;

import org.jspecify.annotations.NullMarked;
