/** The five stages, and all of them in one process. */
@NullMarked
package org.ductile.stages;

import org.jspecify.annotations.NullMarked;
