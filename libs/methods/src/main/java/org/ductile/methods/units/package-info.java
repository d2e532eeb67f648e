/** Warnings for values that are allowed, but most likely written in the wrong unit. */
@NullMarked
package org.ductile.methods.units;

import org.jspecify.annotations.NullMarked;
