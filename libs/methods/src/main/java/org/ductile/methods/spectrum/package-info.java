/** The design spectrum that a request describes. */
@NullMarked
package org.ductile.methods.spectrum;

import org.jspecify.annotations.NullMarked;
