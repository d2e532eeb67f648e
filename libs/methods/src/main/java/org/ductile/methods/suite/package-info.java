/** Filtering, preparing and grouping a suite by what the catalogue knows of its records. */
@NullMarked
package org.ductile.methods.suite;

import org.jspecify.annotations.NullMarked;
