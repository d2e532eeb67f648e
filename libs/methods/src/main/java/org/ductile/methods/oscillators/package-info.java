/** Solving oscillators for any method, through a cache. */
@NullMarked
package org.ductile.methods.oscillators;

import org.jspecify.annotations.NullMarked;
