/** {@code design.lateralForce}: a building code's equivalent lateral forces. */
@NullMarked
package org.ductile.methods.design.lateralforce;

import org.jspecify.annotations.NullMarked;
