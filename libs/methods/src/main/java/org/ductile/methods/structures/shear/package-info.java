/** {@code structure.shear}: one spring a storey. */
@NullMarked
package org.ductile.methods.structures.shear;

import org.jspecify.annotations.NullMarked;
