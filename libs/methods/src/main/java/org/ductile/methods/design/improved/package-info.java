/** {@code design.improvedLateralForce}: the code-type forces of Cruz and Chopra (1985). */
@NullMarked
package org.ductile.methods.design.improved;

import org.jspecify.annotations.NullMarked;
