/** The list of the design methods, each of which is a package below this one. */
@NullMarked
package org.ductile.methods.design;

import org.jspecify.annotations.NullMarked;
