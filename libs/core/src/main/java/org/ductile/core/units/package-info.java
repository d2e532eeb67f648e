/** Quantities as people write and read them: {@code 30 ft} on the way in, and SI or US units on the way out. */
@NullMarked
package org.ductile.core.units;

import org.jspecify.annotations.NullMarked;
