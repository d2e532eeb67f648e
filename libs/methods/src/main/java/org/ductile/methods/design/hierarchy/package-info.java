/** {@code design.hierarchy}: the simplest analysis that is accurate enough, after Cruz and Chopra (1985). */
@NullMarked
package org.ductile.methods.design.hierarchy;

import org.jspecify.annotations.NullMarked;
