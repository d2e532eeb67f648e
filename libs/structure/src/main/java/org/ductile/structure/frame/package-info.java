/** Regular buildings, written as a plan and storeys, and the models that they expand into. */
@NullMarked
package org.ductile.structure.frame;

import org.jspecify.annotations.NullMarked;
