/** {@code structure.idealFrame}: the one-bay frame of Cruz and Chopra (1985). */
@NullMarked
package org.ductile.methods.structures.idealframe;

import org.jspecify.annotations.NullMarked;
