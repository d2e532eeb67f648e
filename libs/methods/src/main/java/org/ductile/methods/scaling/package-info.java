/** Selecting, scaling and matching the records of a suite. */
@NullMarked
package org.ductile.methods.scaling;

import org.jspecify.annotations.NullMarked;
