/** Response histories of any structure, for the methods and studies that need them. */
@NullMarked
package org.ductile.methods.histories;

import org.jspecify.annotations.NullMarked;
