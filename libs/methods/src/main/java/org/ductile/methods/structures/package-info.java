/** The list of the kinds of structure, each of which is a package below this one. */
@NullMarked
package org.ductile.methods.structures;

import org.jspecify.annotations.NullMarked;
