/** The spectra and the samples of a suite that a job asks for. */
@NullMarked
package org.ductile.methods.spectra;

import org.jspecify.annotations.NullMarked;
