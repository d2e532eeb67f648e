/** {@code evaluation.ida}: incremental dynamic analysis. */
@NullMarked
package org.ductile.methods.studies.ida;

import org.jspecify.annotations.NullMarked;
