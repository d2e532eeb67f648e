/** {@code evaluation.history}: response history analysis. */
@NullMarked
package org.ductile.methods.studies.history;

import org.jspecify.annotations.NullMarked;
