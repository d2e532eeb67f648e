/** {@code design.sizing}: sections for the forces of a design method. */
@NullMarked
package org.ductile.methods.sizing;

import org.jspecify.annotations.NullMarked;
