/** {@code structure.matrices}: masses and a stiffness matrix. */
@NullMarked
package org.ductile.methods.structures.matrices;

import org.jspecify.annotations.NullMarked;
