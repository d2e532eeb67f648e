/** A structure's modes, as a result holds them and as methods read them. */
@NullMarked
package org.ductile.methods.modes;

import org.jspecify.annotations.NullMarked;
