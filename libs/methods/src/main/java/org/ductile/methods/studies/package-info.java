/** The list of the studies under {@code evaluation}, each of which is a package below this one. */
@NullMarked
package org.ductile.methods.studies;

import org.jspecify.annotations.NullMarked;
