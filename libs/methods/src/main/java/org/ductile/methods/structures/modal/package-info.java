/** {@code structure.modal}: modes from another program. */
@NullMarked
package org.ductile.methods.structures.modal;

import org.jspecify.annotations.NullMarked;
