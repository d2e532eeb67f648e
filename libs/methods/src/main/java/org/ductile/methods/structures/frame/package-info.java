/** {@code structure.frame}: a three-dimensional steel frame. */
@NullMarked
package org.ductile.methods.structures.frame;

import org.jspecify.annotations.NullMarked;
