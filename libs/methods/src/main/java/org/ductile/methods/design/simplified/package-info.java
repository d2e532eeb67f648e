/** {@code design.simplifiedSpectrum}: the two approximate modes of Cruz and Chopra (1985). */
@NullMarked
package org.ductile.methods.design.simplified;

import org.jspecify.annotations.NullMarked;
