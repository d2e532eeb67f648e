/** {@code design.responseSpectrum}: response spectrum analysis. */
@NullMarked
package org.ductile.methods.design.responsespectrum;

import org.jspecify.annotations.NullMarked;
